// The guard: every call from Java into Objective-C or C passes through here, inside @try, because an exception
// that reaches a Java frame ends the process. One C interface, for Apple's runtime and for GCC's. It does not
// link to Foundation, and on Apple's side it needs no header, so that it can be built without an SDK.

#define EXPORT __attribute__((visibility("default")))
#define HIDDEN __attribute__((visibility("hidden")))
#define INLINE static inline __attribute__((always_inline))

typedef long word;
typedef word (*words_function)(word, word, word, word, word, word);

#ifdef __APPLE__
#define THREAD_LOCAL static __thread
#define nil ((id)0)
#define SYMBOL(name) "_" name
#define ASSEMBLY_FUNCTION(name) ".text\n.p2align 4\n.private_extern _" name "\n_" name ":\n"
#else
#define _GNU_SOURCE
#include <dlfcn.h>
#include <objc/message.h>
#include <objc/runtime.h>
#include <objc/thr.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#define THREAD_LOCAL static __thread __attribute__((tls_model("initial-exec")))
#define SYMBOL(name) name
#define ASSEMBLY_FUNCTION(name) ".text\n.p2align 4\n.hidden " name "\n.globl " name "\n" name ":\n"
#endif

struct block_descriptor {
    word reserved, size;
    void (*copy)(void *to, void *from);
    void (*dispose)(void *block);
};

struct block {
    void *isa;
    int flags, reserved;
    word invoke;
    struct block_descriptor *descriptor;
    word key;
};

enum failure { EXCEPTION, STACK_EXHAUSTED };

static void (*report)(id exception, word failure);

// Guarded calls under way on this thread.
THREAD_LOCAL word depth;

#ifdef __APPLE__ // ---------------------------------------------------------------------------- Apple's runtime

extern void objc_msgSend(void);
extern void objc_msgSendSuper(void);
extern id objc_retain(id);
extern void objc_release(id);
extern id objc_autorelease(id);
extern void *objc_autoreleasePoolPush(void);
extern void objc_autoreleasePoolPop(void *);
extern Class object_getClass(id);
extern id objc_initWeak(id *, id);
extern id objc_loadWeakRetained(id *);
extern void objc_destroyWeak(id *);
extern void objc_setAssociatedObject(id, const void *, id, unsigned long);
extern void *_Block_copy(const void *);
extern void _Block_release(const void *);
extern void *_NSConcreteStackBlock[];
extern void *dlsym(void *, const char *);
extern void *pthread_self(void);
extern void *pthread_get_stackaddr_np(void *);
extern unsigned long pthread_get_stacksize_np(void *);

#define RTLD_DEFAULT ((void *)-2)
#define OBJC_ASSOCIATION_RETAIN 01401

// Not in a public header, so it is looked up and may be absent.
static _Bool (*is_deallocating)(id);

static void start(word unused) { is_deallocating = dlsym(RTLD_DEFAULT, "_objc_rootIsDeallocating"); }

INLINE void *method_for(word receiver, word selector) { return objc_msgSend; }

// Java names the entry point for a framed call, so the guard has no look-up to do.
INLINE void *super_method_for(word receiver, word selector, word superclass) { return 0; }

INLINE word send_super(word receiver, word selector, word superclass, word a) {
    word target[] = {receiver, superclass};
    return ((word(*)(word *, word, word))objc_msgSendSuper)(target, selector, a);
}

INLINE id retain(id object) {
    return object == nil || (is_deallocating && is_deallocating(object)) ? nil : objc_retain(object);
}

#define release objc_release
#define autorelease objc_autorelease
#define push_pool objc_autoreleasePoolPush
#define pop_pool objc_autoreleasePoolPop
#define open_implicit_pool objc_autoreleasePoolPush
#define drain_implicit_pool objc_autoreleasePoolPop
#define weak_init objc_initWeak
#define weak_load objc_loadWeakRetained
#define weak_destroy objc_destroyWeak

static void associate(id owner, word key, id value) {
    objc_setAssociatedObject(owner, (void *)key, value, OBJC_ASSOCIATION_RETAIN);
}

static void *create_block(struct block *literal) {
    literal->isa = _NSConcreteStackBlock;
    return _Block_copy(literal);
}

static char *stack_end(void) {
    return (char *)pthread_get_stackaddr_np(pthread_self()) - pthread_get_stacksize_np(pthread_self());
}

#else // ---------------------------------------------------------------------------------------- GCC's runtime

static SEL retain_sel, release_sel, autorelease_sel, dealloc_sel, new_sel, current_pool_sel, empty_pool_sel;
static Class root_class, pool_class, block_class;
static ptrdiff_t pool_child_offset, pool_count_offset;
static BOOL (*decrement_was_zero)(id);
static void (*root_dealloc)(id, SEL);

INLINE void *method_for(word receiver, word selector) { return objc_msg_lookup((id)receiver, (SEL)selector); }

INLINE void *super_method_for(word receiver, word selector, word superclass) {
    struct objc_super target = {(id)receiver, (Class)superclass};
    return objc_msg_lookup_super(&target, (SEL)selector);
}

INLINE word send_super(word receiver, word selector, word superclass, word a) {
    return ((word(*)(word, word, word))super_method_for(receiver, selector, superclass))(receiver, selector, a);
}

INLINE id send0(id receiver, SEL selector) {
    return ((id(*)(id, SEL))objc_msg_lookup(receiver, selector))(receiver, selector);
}

// The objects whose -dealloc is running on this thread. Retaining one would leave a dangling pointer.
struct dying {
    id object;
    struct note *notes;
    struct dying *outer;
};
THREAD_LOCAL struct dying *dying;

INLINE id retain(id object) {
    for (struct dying *entry = dying; entry; entry = entry->outer) {
        if (entry->object == object) return nil;
    }
    return send0(object, retain_sel);
}

INLINE void release(id object) { send0(object, release_sel); }
INLINE void *push_pool(void) { return send0((id)pool_class, new_sel); }
INLINE void pop_pool(void *pool) { release(pool); }

// A new GNUstep pool costs several sends, so each thread that has no pool of its own keeps one, and empties it
// when something is in it.
THREAD_LOCAL char *standing_pool;

#define POOL_CHILD(pool) (*(id *)((char *)(pool) + pool_child_offset))
#define POOL_COUNT(pool) (*(unsigned *)((char *)(pool) + pool_count_offset))

INLINE void *open_implicit_pool(void) {
    if (!standing_pool) {
        if (send0((id)pool_class, current_pool_sel)) return 0;
        standing_pool = push_pool();
    }
    return POOL_CHILD(standing_pool) ? 0 : standing_pool;
}

INLINE void drain_implicit_pool(void *pool) {
    if (POOL_COUNT(pool) || POOL_CHILD(pool)) send0(pool, empty_pool_sel);
}

static id autorelease(id object) {
    open_implicit_pool();
    return send0(object, autorelease_sel);
}

// This runtime has neither weak references nor associated objects. A note on an object stands for one of either,
// and NSObject's -release and -dealloc are replaced so that they settle the notes of an object that dies.
struct note {
    id owner, value, *weak_slot;
    word key;
    struct note *next;
};

static struct note *notes[1 << 16];
static pthread_mutex_t notes_lock = PTHREAD_RECURSIVE_MUTEX_INITIALIZER_NP;

INLINE struct note **notes_of(id owner) { return &notes[((unsigned long)owner * 0x9E3779B97F4A7C15ul) >> 48]; }
INLINE int may_have_notes(id owner) { return __atomic_load_n(notes_of(owner), __ATOMIC_ACQUIRE) != 0; }

static void add_note(struct note note) {
    struct note *added = malloc(sizeof note);
    *added = note;
    added->next = *notes_of(note.owner);
    __atomic_store_n(notes_of(note.owner), added, __ATOMIC_RELEASE);
}

// Unlinks the one note with this key and slot, and returns its value.
static id remove_note(id owner, word key, id *weak_slot) {
    for (struct note **link = notes_of(owner), *note; (note = *link); link = &note->next) {
        if (note->owner == owner && note->key == key && note->weak_slot == weak_slot) {
            id value = note->value;
            *link = note->next;
            free(note);
            return value;
        }
    }
    return nil;
}

// Unlinks all of an owner's notes and clears its weak references. The lock must be held.
static struct note *take_notes(id owner) {
    struct note *taken = 0;
    for (struct note **link = notes_of(owner), *note; (note = *link);) {
        if (note->owner != owner) {
            link = &note->next;
            continue;
        }
        if (note->weak_slot) *note->weak_slot = nil;
        *link = note->next;
        note->next = taken;
        taken = note;
    }
    return taken;
}

static void release_notes(struct note *note) {
    while (note) {
        struct note *next = note->next;
        release(note->value);
        free(note);
        note = next;
    }
}

static void hooked_release(id object, SEL selector) {
    struct note *taken = 0;
    int noted = may_have_notes(object);
    if (!noted && !decrement_was_zero(object)) return;
    if (noted || may_have_notes(object)) {
        // Under the lock, a weak load either comes first and saves the object, or finds nil. Asking twice is
        // harmless: a count that was zero stays zero.
        pthread_mutex_lock(&notes_lock);
        BOOL last = decrement_was_zero(object);
        if (last) taken = take_notes(object);
        pthread_mutex_unlock(&notes_lock);
        if (!last) return;
    }
    struct dying entry = {object, taken, dying};
    dying = &entry;
    @try {
        send0(object, dealloc_sel);
    } @finally {
        dying = entry.outer;
    }
    // Some are left only if the class's -dealloc does not reach NSObject's.
    release_notes(entry.notes);
}

// As on Apple's runtime, associated objects go just before the memory does, while the address is still their owner's.
static void hooked_dealloc(id object, SEL selector) {
    struct dying *entry = dying && dying->object == object ? dying : 0;
    if (entry && entry->notes) {
        struct note *taken = entry->notes;
        entry->notes = 0;
        release_notes(taken);
    }
    // For the classes whose own -release does not reach NSObject's.
    if (may_have_notes(object)) {
        pthread_mutex_lock(&notes_lock);
        struct note *taken = take_notes(object);
        pthread_mutex_unlock(&notes_lock);
        release_notes(taken);
    }
    // The address is about to be free for a new object, which must not be taken for a dying one.
    if (entry) entry->object = nil;
    root_dealloc(object, selector);
}

static void weak_init(id *slot, id object) {
    pthread_mutex_lock(&notes_lock);
    *slot = object;
    add_note((struct note){.owner = object, .weak_slot = slot});
    pthread_mutex_unlock(&notes_lock);
}

static id weak_load(id *slot) {
    pthread_mutex_lock(&notes_lock);
    id object = retain(*slot);
    pthread_mutex_unlock(&notes_lock);
    return object;
}

static void weak_destroy(id *slot) {
    pthread_mutex_lock(&notes_lock);
    if (*slot) remove_note(*slot, 0, slot);
    pthread_mutex_unlock(&notes_lock);
}

static void associate(id owner, word key, id value) {
    retain(value);
    pthread_mutex_lock(&notes_lock);
    id old = remove_note(owner, key, 0);
    if (value) add_note((struct note){.owner = owner, .key = key, .value = value});
    pthread_mutex_unlock(&notes_lock);
    release(old);
}

// GNUstep both sends -retain to blocks and passes them to _Block_copy. So a Java block is an object laid out as a
// block, and these two functions, which take precedence over GNUstep's own, count references to it.
static void *(*foreign_block_copy)(const void *);
static void (*foreign_block_release)(const void *);

EXPORT void *_Block_copy(const void *block) {
    if (block && ((struct block *)block)->isa == block_class) return send0((id)block, retain_sel);
    return block && foreign_block_copy ? foreign_block_copy(block) : (void *)block;
}

EXPORT void _Block_release(const void *block) {
    if (block && ((struct block *)block)->isa == block_class) release((id)block);
    else if (block && foreign_block_release) foreign_block_release(block);
}

static id block_copy_with_zone(id block, SEL selector, void *zone) { return send0(block, retain_sel); }

static void block_dealloc(id block, SEL selector) {
    ((struct block *)block)->descriptor->dispose(block);
    hooked_dealloc(block, selector);
}

static void *create_block(struct block *literal) {
    struct block *block = (struct block *)send0((id)block_class, new_sel);
    literal->isa = block_class;
    *block = *literal;
    block->descriptor->copy(block, literal);
    return block;
}

// Must run before GNUstep is loaded, for the two block functions above to be the ones that it binds to.
__attribute__((constructor)) static void publish_symbols(void) {
    Dl_info self;
    if (dladdr(publish_symbols, &self)) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
}

// GNUstep has never seen the process's first thread, and so its own +[NSThread exit] would end the process.
static void exit_thread(id self, SEL selector) { pthread_exit(0); }

// The UI thread stands in for GNUstep's main thread. These are not in Java because GNUstep asks as each thread ends, and
// the one that ran Java's main method ends after the JVM has.
static id volatile main_thread;
static __thread BOOL on_main_thread;

static id get_main_thread(id self, SEL selector) { return main_thread; }
static BOOL is_main_thread(id self, SEL selector) { return self == main_thread; }
static BOOL is_on_main_thread(id self, SEL selector) { return on_main_thread; }

static void become_main_thread(id self, SEL selector) {
    main_thread = send0(send0(self, sel_registerName("currentThread")), retain_sel);
    on_main_thread = YES;
}

static void replace_main_thread(Class threads) {
    method_setImplementation(class_getClassMethod(threads, sel_registerName("mainThread")), (IMP)get_main_thread);
    method_setImplementation(class_getClassMethod(threads, sel_registerName("isMainThread")), (IMP)is_on_main_thread);
    method_setImplementation(class_getInstanceMethod(threads, sel_registerName("isMainThread")), (IMP)is_main_thread);
    class_addMethod(object_getClass((id)threads), sel_registerName("bicerinBecomeMainThread"), (IMP)become_main_thread, "v16@0:8");
}

// GNUstep's own exit handlers send messages, some of which Java implements, and a JVM that is exiting aborts when it
// is called. Handlers run newest first, so this one ends the process before theirs.
static void end_process(int status, void *unused) {
    fflush(0);
    _exit(status);
}

static void start(word decrement_function) {
    // While the runtime counts one thread, it frees dispatch tables that other threads may be reading.
    objc_thread_add();
    decrement_was_zero = (BOOL(*)(id))decrement_function;
    retain_sel = sel_registerName("retain");
    release_sel = sel_registerName("release");
    autorelease_sel = sel_registerName("autorelease");
    dealloc_sel = sel_registerName("dealloc");
    new_sel = sel_registerName("new");
    current_pool_sel = sel_registerName("currentPool");
    empty_pool_sel = sel_registerName("emptyPool");

    root_class = objc_getClass("NSObject");
    pool_class = objc_getClass("NSAutoreleasePool");
    pool_child_offset = ivar_getOffset(class_getInstanceVariable(pool_class, "_child"));
    pool_count_offset = ivar_getOffset(class_getInstanceVariable(pool_class, "_released_count"));
    send0((id)root_class, sel_registerName("class"));
    method_setImplementation(class_getClassMethod(objc_getClass("NSThread"), sel_registerName("exit")), (IMP)exit_thread);
    replace_main_thread(objc_getClass("NSThread"));
    root_dealloc = (void *)method_setImplementation(class_getInstanceMethod(root_class, dealloc_sel), (IMP)hooked_dealloc);
    method_setImplementation(class_getInstanceMethod(root_class, release_sel), (IMP)hooked_release);

    block_class = objc_allocateClassPair(root_class, "BicerinBlock", 0);
    class_addIvar(block_class, "literal", sizeof(struct block) - sizeof(void *), 3, "[4q]");
    class_addMethod(block_class, dealloc_sel, (IMP)block_dealloc, "v16@0:8");
    class_addMethod(block_class, sel_registerName("copyWithZone:"), (IMP)block_copy_with_zone, "@24@0:8^{_NSZone}16");
    objc_registerClassPair(block_class);

    on_exit(end_process, 0);

    // Blocks compiled by clang need the runtime that they were linked with.
    void *blocks_runtime = dlopen("libBlocksRuntime.so.0", RTLD_LAZY);
    if (blocks_runtime) {
        foreign_block_copy = dlsym(blocks_runtime, "_Block_copy");
        foreign_block_release = dlsym(blocks_runtime, "_Block_release");
    }
}

static char *stack_end(void) {
    THREAD_LOCAL void *end;
    if (!end) {
        pthread_attr_t attributes;
        size_t size;
        pthread_getattr_np(pthread_self(), &attributes);
        pthread_attr_getstack(&attributes, &end, &size);
        pthread_attr_destroy(&attributes);
    }
    return end;
}

#endif // ------------------------------------------------------------------------------------------- both

// Runaway recursion through Objective-C is stopped while the JVM still has room to throw.
#define STACK_RESERVE (256 * 1024)
#define SHALLOW 16

static __attribute__((noinline)) int stack_exhausted(void) {
    if ((char *)__builtin_frame_address(0) - stack_end() > STACK_RESERVE) return 0;
    depth++;
    report(nil, STACK_EXHAUSTED);
    depth--;
    return 1;
}

#ifdef __APPLE__
#define CATCHING(...) \
    @try { __VA_ARGS__; } @catch (id exception) { report(exception, EXCEPTION); } @catch (...) { report(nil, EXCEPTION); }
#else
#define CATCHING(...) @try { __VA_ARGS__; } @catch (id exception) { report(exception, EXCEPTION); }
#endif

#define GUARDED(...) \
    depth++; \
    CATCHING(__VA_ARGS__) \
    depth--

// The outermost call on a thread has a pool of its own. Opening and draining it inside one call from Java is what
// makes virtual threads safe: they cannot change carrier in between.
#define GUARDED_IN_POOL(...) \
    void *pool = depth++ == 0 ? open_implicit_pool() : 0; \
    CATCHING(__VA_ARGS__) \
    if (pool) { CATCHING(drain_implicit_pool(pool)) } \
    depth--

EXPORT void bicerin_start(word report_function, word decrement_function) {
    report = (void (*)(id, word))report_function;
    start(decrement_function);
}

EXPORT word bicerin_depth(void) { return depth; }

EXPORT Class bicerin_class_of(id object) { return object_getClass(object); }

// Sends a message whose arguments and result are all integers or pointers.
EXPORT word bicerin_send(word receiver, word selector, word a, word b, word c, word d) {
    word result = 0;
    if (depth > SHALLOW && stack_exhausted()) return 0;
    GUARDED_IN_POOL(result = ((words_function)method_for(receiver, selector))(receiver, selector, a, b, c, d));
    return result;
}

// The same for a borrowed object result, which is retained before the pool drains.
EXPORT id bicerin_send_retaining(word receiver, word selector, word a, word b, word c, word d) {
    id result = nil;
    if (depth > SHALLOW && stack_exhausted()) return nil;
    GUARDED_IN_POOL(result = retain((id)((words_function)method_for(receiver, selector))(receiver, selector, a, b, c, d)));
    return result;
}

// For -retain, -release and -dealloc, which run in the caller's pool.
EXPORT word bicerin_send_super(word receiver, word selector, word superclass, word a) {
    word result = 0;
    GUARDED(result = send_super(receiver, selector, superclass, a));
    return result;
}

// Any other call. Java has laid the arguments out as the platform's convention wants them; see Frame.java.
enum result_registers { INTEGERS, FLOATS, MIXED, INDIRECT };

#ifdef __aarch64__
#define FLOAT_RESULTS 4
#define WORDS_8 word, word, word, word, word, word, word, word
#define WORDS_64 WORDS_8, WORDS_8, WORDS_8, WORDS_8, WORDS_8, WORDS_8, WORDS_8, WORDS_8
#define REGISTER_TYPES WORDS_8, double, double, double, double, double, double, double, double
#define SHORT_PROTOTYPE REGISTER_TYPES, WORDS_8
#define LONG_PROTOTYPE REGISTER_TYPES, WORDS_64
#define INTEGER_REGISTERS(i) EIGHT(i, 0)
#else
#define FLOAT_RESULTS 2
// A variadic prototype makes the compiler set %al, which a variadic callee reads and any other ignores.
#define SHORT_PROTOTYPE word, ...
#define LONG_PROTOTYPE word, ...
#define INTEGER_REGISTERS(i) i[0], i[1], i[2], i[3], i[4], i[5]
#endif

#define EIGHT(a, n) a[n], a[n + 1], a[n + 2], a[n + 3], a[n + 4], a[n + 5], a[n + 6], a[n + 7]
#define SHORT_ARGUMENTS(f) INTEGER_REGISTERS(f->integers), EIGHT(f->floats, 0), EIGHT(f->stack, 0)
#define LONG_ARGUMENTS(f) \
    SHORT_ARGUMENTS(f), EIGHT(f->stack, 8), EIGHT(f->stack, 16), EIGHT(f->stack, 24), EIGHT(f->stack, 32), \
        EIGHT(f->stack, 40), EIGHT(f->stack, 48), EIGHT(f->stack, 56)
#define CALL(type, function, f) \
    (f->stack_words <= 8 ? ((type(*)(SHORT_PROTOTYPE))function)(SHORT_ARGUMENTS(f)) \
                         : ((type(*)(LONG_PROTOTYPE))function)(LONG_ARGUMENTS(f)))

struct integers { word values[2]; };
struct floats { double values[FLOAT_RESULTS]; };
struct mixed { word integer; double floating; };

struct frame {
    word function, receiver, selector, superclass;
    word result_registers, retain_result, result_buffer, stack_words;
    word integers[8];
    double floats[8];
    word stack[64];
    struct integers integer_results;
    struct floats float_results;
};

#ifdef __aarch64__
// C cannot name x8, where a large result's buffer goes. This takes the buffer and the callee from the two words
// after the stack arguments and jumps, so the callee writes straight into Java's buffer whatever its size.
__asm__(ASSEMBLY_FUNCTION("bicerin_with_x8") "ldr x8, [sp, #512]\nldr x16, [sp, #520]\nbr x16\n");
extern HIDDEN void bicerin_with_x8(LONG_PROTOTYPE, word, void *);
#endif

static void forward(struct frame *f) {
    void *function = f->function      ? (void *)f->function
                     : f->superclass ? super_method_for(f->receiver, f->selector, f->superclass)
                                     : method_for(f->receiver, f->selector);
    if (f->result_registers == FLOATS) {
        f->float_results = CALL(struct floats, function, f);
#ifdef __aarch64__
    } else if (f->result_registers == INDIRECT) {
        bicerin_with_x8(LONG_ARGUMENTS(f), f->result_buffer, function);
#else
    } else if (f->result_registers == MIXED) {
        struct mixed result = CALL(struct mixed, function, f);
        f->integer_results.values[0] = result.integer;
        f->float_results.values[0] = result.floating;
#endif
    } else {
        struct integers result = CALL(struct integers, function, f);
        if (f->retain_result) result.values[0] = (word)retain((id)result.values[0]);
        f->integer_results = result;
    }
}

EXPORT void bicerin_call(struct frame *frame) {
    if (depth > SHALLOW && stack_exhausted()) return;
    GUARDED_IN_POOL(forward(frame));
}

// The way back, for functions of any signature: 8,192 entry points, 16 bytes apart. Each saves the argument registers
// below the arguments on the stack, gives Java its own address and that image, and returns the registers as Java
// left them; see Entries.java.
#ifdef __aarch64__
#define ENTRY "adr x17, .\nb 1f\n"
#define ENTER \
    "stp x29, x30, [sp, #-16]!\nmov x29, sp\nsub sp, sp, #144\n" \
    "stp x0, x1, [sp]\nstp x2, x3, [sp, #16]\nstp x4, x5, [sp, #32]\nstp x6, x7, [sp, #48]\n" \
    "stp d0, d1, [sp, #64]\nstp d2, d3, [sp, #80]\nstp d4, d5, [sp, #96]\nstp d6, d7, [sp, #112]\nstr x8, [sp, #128]\n" \
    "mov x0, x17\nmov x1, sp\nbl " SYMBOL("bicerin_enter") "\n" \
    "ldp x0, x1, [sp]\nldp d0, d1, [sp, #64]\nldp d2, d3, [sp, #80]\n" \
    "mov sp, x29\nldp x29, x30, [sp], #16\nret\n"
#else
#define ENTRY "leaq -7(%rip), %r11\njmp 1f\n"
#define ENTER \
    "pushq %rbp\nmovq %rsp, %rbp\nsubq $144, %rsp\n" \
    "movq %rdi, (%rsp)\nmovq %rsi, 8(%rsp)\nmovq %rdx, 16(%rsp)\nmovq %rcx, 24(%rsp)\n" \
    "movq %r8, 32(%rsp)\nmovq %r9, 40(%rsp)\n" \
    "movsd %xmm0, 64(%rsp)\nmovsd %xmm1, 72(%rsp)\nmovsd %xmm2, 80(%rsp)\nmovsd %xmm3, 88(%rsp)\n" \
    "movsd %xmm4, 96(%rsp)\nmovsd %xmm5, 104(%rsp)\nmovsd %xmm6, 112(%rsp)\nmovsd %xmm7, 120(%rsp)\n" \
    "movq %r11, %rdi\nmovq %rsp, %rsi\ncall " SYMBOL("bicerin_enter") "\n" \
    "movq (%rsp), %rax\nmovq 8(%rsp), %rdx\nmovsd 64(%rsp), %xmm0\nmovsd 72(%rsp), %xmm1\n" \
    "leave\nret\n"
#endif
__asm__(ASSEMBLY_FUNCTION("bicerin_first_entry") ".rept 8192\n" ENTRY ".p2align 4\n.endr\n1:\n" ENTER);
extern HIDDEN void bicerin_first_entry(void);

static void (*dispatch)(word entry, word image);

HIDDEN __attribute__((used)) void bicerin_enter(word entry, word image) { dispatch(entry, image); }

// Names the function to which all entry points lead, and returns the first of them.
EXPORT word bicerin_entries(word dispatch_function) {
    dispatch = (void (*)(word, word))dispatch_function;
    return (word)bicerin_first_entry;
}

// Runs Java code inside a pool. The native frame pins a virtual thread to its carrier until the pool is popped.
EXPORT void bicerin_with_pool(void (*body)(void)) {
    if (depth > SHALLOW && stack_exhausted()) return;
    GUARDED(void *pool = push_pool(); body(); pop_pool(pool));
}

// Answers nil for an object that is being deallocated.
EXPORT id bicerin_retain(id object) {
    id result = nil;
    GUARDED(result = retain(object));
    return result;
}

EXPORT void bicerin_release(id object) { GUARDED_IN_POOL(release(object)); }

EXPORT void bicerin_autorelease(id object) { GUARDED(autorelease(object)); }

EXPORT void bicerin_weak_init(id *slot, id object) { GUARDED(weak_init(slot, object)); }

// The result is retained.
EXPORT id bicerin_weak_load(id *slot) {
    id result = nil;
    GUARDED(result = weak_load(slot));
    return result;
}

EXPORT void bicerin_weak_destroy(id *slot) { GUARDED(weak_destroy(slot)); }

// The owner retains the value until it dies or the key gets another value.
EXPORT void bicerin_associate(id owner, word key, id value) { GUARDED_IN_POOL(associate(owner, key, value)); }

// A heap block with one reference. The descriptor's copy helper has run once when this returns.
EXPORT void *bicerin_block_create(word flags, word invoke, struct block_descriptor *descriptor, word key) {
    struct block literal = {0, (int)flags, 0, invoke, descriptor, key};
    void *result = 0;
    GUARDED(result = create_block(&literal));
    return result;
}

EXPORT void *bicerin_block_copy(void *block) {
    void *result = 0;
    GUARDED(result = _Block_copy(block));
    return result;
}

EXPORT void bicerin_block_release(void *block) { GUARDED_IN_POOL(_Block_release(block)); }
