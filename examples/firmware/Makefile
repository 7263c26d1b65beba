# `make run` builds the firmware and runs it under QEMU. It needs the admissible command, and
# Debian's gcc-arm-none-eabi and qemu-system-arm.
ADMISSIBLE = admissible
OUT = build
TOP = ../..
CPU = cortex-m0

CC = arm-none-eabi-gcc
CFLAGS = -mcpu=$(CPU) -mthumb -std=c11 -Os -ffreestanding -Wall -Wextra -Wconversion -Werror \
         -I$(TOP)/include -I$(TOP)/lib

vpath %.c $(TOP)/lib/strategy $(TOP)/lib/image
# Only images of least regret need regret.o. The others are for the calls of <admissible/risk.h>, for
# the nominal choice and <admissible/nominal.h>, and for adm_cursor_observe_env.
OPTIONAL = regret.o risk.o nominal.o observe_env.o
LIBRARY = image_reader.o cursor.o rule.o view.o $(OPTIONAL)
IMAGES = $(addprefix $(OUT)/,go_around.o door_or_ledge.o ferry.o)
OBJECTS = $(addprefix $(OUT)/,$(LIBRARY) robot.o cortex_m.o) $(IMAGES)

$(OUT)/firmware.elf: $(OBJECTS) cortex_m.ld
	$(CC) $(CFLAGS) -nostdlib -T cortex_m.ld $(OBJECTS) -lgcc -o $@

$(OUT)/%.o: %.c | $(OUT)
	$(CC) $(CFLAGS) -MMD -c $< -o $@

$(IMAGES): %.o: %.c
	$(CC) $(CFLAGS) -c $< -o $@

$(OUT)/go_around.c: $(TOP)/examples/games/go-around.grid | $(OUT)
	$(ADMISSIBLE) solve $< --objective admissible-winning -o $@

$(OUT)/door_or_ledge.c: $(TOP)/examples/games/door-or-ledge.game | $(OUT)
	$(ADMISSIBLE) solve $< --risk avoid -o $@

$(OUT)/ferry.c: $(TOP)/examples/games/ferry.game | $(OUT)
	$(ADMISSIBLE) solve $< --objective least-regret -o $@

$(OUT):
	mkdir -p $@

.PHONY: run
run: $(OUT)/firmware.elf
	qemu-system-arm -machine microbit -display none -monitor none -serial none \
	    -chardev stdio,id=out -semihosting-config enable=on,target=native,chardev=out -kernel $<

-include $(OBJECTS:.o=.d)
