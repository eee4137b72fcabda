package dev.bicerin.appkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicerin.foundation.NSSize;
import dev.bicerin.objc.UiThread;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The bridge hides GNUstep's rarer image types while it looks for a named image, and at no other time. */
@EnabledOnOs(OS.LINUX)
class GnustepImagesTest {
    @Test
    void aNamedImageOfTheSystemsIsFoundAndOneThatIsNotThereIsNot() {
        UiThread.run(() -> {
            assertThat(NSImage.imageNamed("common_Home").isValid()).isTrue();
            assertThat(NSImage.imageNamed("no image has this name")).isNull();
        });
    }

    @Test
    void aFileOfARarerTypeStillOpens(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("bar.bmp");
        ImageIO.write(new BufferedImage(8, 2, BufferedImage.TYPE_INT_RGB), "bmp", file.toFile());
        UiThread.run(() -> {
            NSImage.imageNamed("common_Root_PC");
            assertThat(NSImage.initByReferencingFile(file.toString()).size()).isEqualTo(new NSSize(8, 2));
        });
    }
}
