/* libFuzzer's entry point. The environment variable FUZZ_TARGET names the target. */
#include "fuzz.h"

#include <stdlib.h>

static target_fn *target;

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    if (!target) {
        const char *name = getenv("FUZZ_TARGET");
        target = find_target(name ? name : "");
    }
    run_target(target, (struct input){(const char *)bytes, size});
    return 0;
}
