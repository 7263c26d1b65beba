/* Keeps the library small where that costs no time. */
#ifndef ADM_WORLDS_COMMON_COLD_H
#define ADM_WORLDS_COMMON_COLD_H

/* Compiles a function that seldom runs for size, and with it the static ones that only it calls. */
#define ADM_COLD __attribute__((cold))

#endif
