/* All that the robot needs of its hardware. */
#ifndef FIRMWARE_BOARD_H
#define FIRMWARE_BOARD_H

void board_print(const char *text);

/* The board calls this once it is up. */
int main(void);

#endif
