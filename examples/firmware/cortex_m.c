/* The board, for a Cortex-M: reset, and output through semihosting to QEMU or a debugger. */
#include "board.h"

#include <stddef.h>
#include <stdint.h>

enum {
    SYS_WRITE0 = 0x04,
    SYS_EXIT = 0x18,
    EXIT_NORMAL = 0x20026,
    EXIT_ERROR = 0x20023
};

/* From cortex_m.ld. */
extern char data_in_flash[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];

/* All that the library needs of a C library. */
void *memcpy(void *to, const void *from, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((char *)to)[i] = ((const char *)from)[i];
    return to;
}

void *memset(void *to, int byte, size_t size)
{
    for (size_t i = 0; i < size; i++)
        ((char *)to)[i] = (char)byte;
    return to;
}

static void call_host(uint32_t operation, uintptr_t argument)
{
    register uint32_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void board_print(const char *text)
{
    call_host(SYS_WRITE0, (uintptr_t)text);
}

static void stop(uint32_t reason)
{
    for (;;)
        call_host(SYS_EXIT, reason);
}

static void fault(void)
{
    board_print("fault\n");
    stop(EXIT_ERROR);
}

void reset(void)
{
    memcpy(data_start, data_in_flash, (uintptr_t)data_end - (uintptr_t)data_start);
    memset(bss_start, 0, (uintptr_t)bss_end - (uintptr_t)bss_start);
    stop(main() ? EXIT_ERROR : EXIT_NORMAL);
}

__attribute__((section(".vectors"), used)) static const struct {
    const char *stack;
    void (*reset)(void);
    void (*non_maskable)(void);
    void (*hard_fault)(void);
} vectors = {stack_top, reset, fault, fault};
