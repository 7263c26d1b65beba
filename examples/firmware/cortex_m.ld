/* The stack lies at the bottom of RAM, so that an overflow cannot quietly overwrite data. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 128K
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 2K
}

ENTRY(reset)

SECTIONS {
    .text : {
        KEEP(*(.vectors)) *(.text*) EXCLUDE_FILE(*go_around.o *door_or_ledge.o *ferry.o) *(.rodata*)
    } > FLASH
    .ARM.exidx : { *(.ARM.exidx*) } > FLASH
    .image : { *(.rodata*) } > FLASH
    .stack (NOLOAD) : { . += 1K; stack_top = .; } > RAM
    .data : { data_start = .; *(.data*) data_end = .; } > RAM AT > FLASH
    .bss : { bss_start = .; *(.bss*) bss_end = .; } > RAM
    data_in_flash = LOADADDR(.data);
}
