package dev.bicerin.objc.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicerin.objc.ObjC;
import dev.bicerin.objc.abi.CallPlan;
import dev.bicerin.objc.encoding.MethodEncoding;
import java.io.IOException;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class EntriesTest {
    /** Takes every entry point, and then calls each. */
    static final class TakeAll {
        public static void main(String[] arguments) {
            ObjC.send("start the bridge", "length");
            MethodEncoding signature = MethodEncoding.parse("dd");
            var functions = new ArrayList<Long>();
            try {
                while (true) {
                    int added = functions.size();
                    functions.add(Upcalls.of(
                            signature, words -> Double.doubleToRawLongBits(Double.longBitsToDouble(words[0]) + added)));
                }
            } catch (IllegalStateException e) {
                System.out.println(e.getMessage());
            }
            var frame = new Frame(signature, CallPlan.NOT_VARIADIC);
            Scratch scratch = Scratch.current();
            long mark = scratch.mark();
            int right = 0;
            for (int i = 0; i < functions.size(); i++) {
                long result =
                        frame.call(scratch, functions.get(i), new long[] {Double.doubleToRawLongBits(0.5)}, false);
                scratch.reset(mark);
                if (Double.longBitsToDouble(result) == i + 0.5) right++;
            }
            System.out.print(right + " right");
        }
    }

    @Test
    void eachEntryPointReachesItsOwnFunctionAndOneMoreIsRefused() throws IOException {
        assertThat(Jvms.output(Jvms.start(TakeAll.class)))
                .contains("A process can have 8192", "Reuse one lambda")
                .endsWith("8192 right");
    }
}
