#include "worlds/ros/inflate.h"

#include "worlds/common/cold.h"

#include <string.h>

enum {
    END_OF_BLOCK = 256,
    LONGEST_MATCH = 285,
    DISTANCE_SYMBOLS = 30,
    ADLER_PRIME = 65521,
    ADLER_RUN = 4096 /* bytes that cannot overflow the sums */
};

static const char ends_early[] = "its compressed data ends early";
static const char bad_code[] = "its compressed data has an invalid code";

/* Returns 0, which callers pass on as a harmless value. */
static unsigned fail(struct adm_inflater *z, const char *fault)
{
    if (!z->fault)
        z->fault = fault;
    return 0;
}

/* At least 16 bits, with zeros past the end of the input. */
static uint32_t peek(struct adm_inflater *z)
{
    for (; z->bit_count <= 24 && z->next < z->end; z->bit_count += 8)
        z->bits |= (uint32_t)*z->next++ << z->bit_count;
    return z->bits;
}

static uint32_t take(struct adm_inflater *z, unsigned count)
{
    uint32_t value = peek(z) & ((1U << count) - 1);
    if (count > z->bit_count)
        return fail(z, ends_early);
    z->bits >>= count;
    z->bit_count -= count;
    return value;
}

static unsigned reverse(unsigned word, unsigned length)
{
    unsigned reversed = 0;
    for (; length; length--, word >>= 1)
        reversed = reversed << 1 | (word & 1);
    return reversed;
}

/* A code may leave words unused; meeting one is the fault. */
ADM_COLD static void make_code(struct adm_inflater *z, struct adm_code *code,
                               const uint8_t *lengths, unsigned count)
{
    unsigned tally[ADM_CODE_LONGEST + 1] = {0};
    for (unsigned symbol = 0; symbol < count; symbol++)
        tally[lengths[symbol]]++;
    memset(code, 0, sizeof *code);
    for (unsigned length = 1, word = 0; length <= ADM_CODE_LONGEST; length++, word *= 2) {
        code->first[length] = (uint16_t)word;
        code->start[length + 1] = (uint16_t)(code->start[length] + tally[length]);
        word += tally[length];
        if (word > 1U << length) {
            fail(z, bad_code);
            return;
        }
    }
    memset(tally, 0, sizeof tally);
    for (unsigned symbol = 0; symbol < count; symbol++) {
        unsigned length = lengths[symbol];
        if (!length)
            continue;
        unsigned rank = tally[length]++;
        code->symbols[code->start[length] + rank] = (uint16_t)symbol;
        if (length <= ADM_CODE_QUICK)
            for (unsigned at = reverse(code->first[length] + rank, length);
                 at < 1U << ADM_CODE_QUICK; at += 1U << length)
                code->quick[at] = (uint16_t)(symbol * 16 + length);
    }
}

static unsigned take_symbol(struct adm_inflater *z, const struct adm_code *code)
{
    uint32_t bits = peek(z);
    unsigned entry = code->quick[bits % (1U << ADM_CODE_QUICK)];
    if (entry) {
        take(z, entry % 16);
        return entry / 16;
    }
    unsigned word = reverse(bits, ADM_CODE_LONGEST);
    for (unsigned length = ADM_CODE_QUICK + 1; length <= ADM_CODE_LONGEST; length++) {
        unsigned rank = (word >> (ADM_CODE_LONGEST - length)) - code->first[length];
        if (rank < (unsigned)(code->start[length + 1] - code->start[length])) {
            take(z, length);
            return code->symbols[code->start[length] + rank];
        }
    }
    return fail(z, bad_code);
}

static void use_fixed_codes(struct adm_inflater *z)
{
    uint8_t lengths[ADM_CODE_SYMBOLS];
    for (unsigned symbol = 0; symbol < ADM_CODE_SYMBOLS; symbol++)
        lengths[symbol] = symbol < 144 || symbol >= 280 ? 8 : symbol < 256 ? 9 : 7;
    make_code(z, &z->literals, lengths, ADM_CODE_SYMBOLS);
    memset(lengths, 5, DISTANCE_SYMBOLS);
    make_code(z, &z->distances, lengths, DISTANCE_SYMBOLS);
}

/* Symbols below 16 are lengths; 16 repeats the last one, and 17 and 18 are runs of zeros. */
static void take_lengths(struct adm_inflater *z, const struct adm_code *code, uint8_t *lengths,
                         unsigned count)
{
    for (unsigned at = 0; at < count && !z->fault;) {
        unsigned symbol = take_symbol(z, code);
        unsigned run = symbol < 16 ? 1 : symbol == 18 ? 11 + take(z, 7) : 3 + take(z, symbol - 14);
        if (run > count - at || (symbol == 16 && at == 0)) {
            fail(z, bad_code);
            return;
        }
        memset(lengths + at, symbol < 16 ? (int)symbol : symbol == 16 ? lengths[at - 1] : 0, run);
        at += run;
    }
}

static void take_codes(struct adm_inflater *z)
{
    static const uint8_t order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                    11, 4,  12, 3, 13, 2, 14, 1, 15};
    unsigned literals = 257 + take(z, 5);
    unsigned distances = 1 + take(z, 5);
    unsigned listed = 4 + take(z, 4);
    uint8_t lengths[ADM_CODE_SYMBOLS + 32] = {0};
    for (unsigned i = 0; i < listed; i++)
        lengths[order[i]] = (uint8_t)take(z, 3);
    struct adm_code code;
    make_code(z, &code, lengths, sizeof order);
    take_lengths(z, &code, lengths, literals + distances);
    make_code(z, &z->literals, lengths, literals);
    make_code(z, &z->distances, lengths + literals, distances);
}

ADM_COLD static void begin_block(struct adm_inflater *z)
{
    z->in_last_block = take(z, 1);
    unsigned kind = take(z, 2);
    z->in_coded_block = kind != 0;
    if (kind == 0) {
        take(z, z->bit_count % 8);
        z->stored = take(z, 16);
        if ((z->stored ^ take(z, 16)) != 0xFFFF)
            fail(z, "its compressed data has a block of two lengths");
    } else if (kind == 1) {
        use_fixed_codes(z);
    } else if (kind == 2) {
        take_codes(z);
    } else {
        fail(z, "its compressed data has a block of no known kind");
    }
}

/* Lengths and distances come in groups of 2^shift symbols, each group with one more extra bit. */
static uint32_t take_amount(struct adm_inflater *z, unsigned symbol, unsigned shift)
{
    unsigned group = 1U << shift;
    if (symbol < group)
        return symbol;
    unsigned extra = symbol / group - 1;
    return ((group + symbol % group) << extra) + take(z, extra);
}

static void begin_match(struct adm_inflater *z, unsigned symbol)
{
    z->repeat = symbol >= LONGEST_MATCH ? 258 : 3 + take_amount(z, symbol - END_OF_BLOCK - 1, 2);
    unsigned reach = take_symbol(z, &z->distances);
    if (symbol > LONGEST_MATCH || reach >= DISTANCE_SYMBOLS)
        fail(z, bad_code);
    z->distance = 1 + take_amount(z, reach, 1);
    if (z->distance > z->written)
        fail(z, "its compressed data refers to bytes before its start");
}

/* Returns -1 at the end of the stream, or at a fault. */
static int next_byte(struct adm_inflater *z)
{
    while (!z->fault) {
        if (z->repeat) {
            z->repeat--;
            return z->window[(z->written - z->distance) % ADM_INFLATE_WINDOW];
        }
        if (z->stored) {
            z->stored--;
            return (int)take(z, 8);
        }
        if (z->in_coded_block) {
            unsigned symbol = take_symbol(z, &z->literals);
            if (symbol < END_OF_BLOCK)
                return (int)symbol;
            if (symbol == END_OF_BLOCK)
                z->in_coded_block = false;
            else
                begin_match(z, symbol);
        } else if (z->in_last_block) {
            break;
        } else {
            begin_block(z);
        }
    }
    return -1;
}

ADM_COLD void adm_inflate_start(struct adm_inflater *inflater, const uint8_t *bytes, size_t size)
{
    memset(inflater, 0, sizeof *inflater);
    inflater->next = bytes;
    inflater->end = bytes + size;
    inflater->sum = 1;
    unsigned method = take(inflater, 8);
    unsigned flags = take(inflater, 8);
    bool needs_dictionary = flags & 0x20;
    if (method % 16 != 8 || method / 16 > 7 || (method * 256 + flags) % 31 || needs_dictionary)
        fail(inflater, "its compressed data has an invalid header");
}

bool adm_inflate(struct adm_inflater *inflater, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        int byte = next_byte(inflater);
        if (byte < 0)
            return fail(inflater, ends_early);
        bytes[i] = inflater->window[inflater->written++ % ADM_INFLATE_WINDOW] = (uint8_t)byte;
        inflater->sum += (uint32_t)byte;
        inflater->sum_of_sums += inflater->sum;
        if (inflater->written % ADLER_RUN == 0) {
            inflater->sum %= ADLER_PRIME;
            inflater->sum_of_sums %= ADLER_PRIME;
        }
    }
    return !inflater->fault;
}

ADM_COLD bool adm_inflate_finish(struct adm_inflater *inflater)
{
    if (next_byte(inflater) >= 0)
        return fail(inflater, "it has more pixels than its header says");
    take(inflater, inflater->bit_count % 8);
    uint32_t stated = 0;
    for (int i = 0; i < 4; i++)
        stated = stated << 8 | take(inflater, 8);
    if (stated != (inflater->sum_of_sums % ADLER_PRIME << 16 | inflater->sum % ADLER_PRIME))
        fail(inflater, "its pixels fail their checksum");
    return !inflater->fault;
}
