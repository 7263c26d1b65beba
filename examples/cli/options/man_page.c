/* Writes admissible(1) from the tables that --help prints. Its argument is the version. */
#include "cli/options/usage.h"

#include <stdio.h>

/* Text as roff, in which hyphens and quotes stay those that a shell reads. */
static void put_text(const char *text)
{
    for (const char *at = text; *at; at++) {
        if (*at == '.' && (at == text || at[-1] == '\n'))
            fputs("\\&", stdout);
        if (*at == '-')
            fputs("\\-", stdout);
        else if (*at == '\'')
            fputs("\\(aq", stdout);
        else if (*at == '\\')
            fputs("\\e", stdout);
        else
            putchar(*at);
    }
}

static void put_line(const char *text)
{
    put_text(text);
    putchar('\n');
}

static void put_in_font(char font, const char *text)
{
    printf("\\f%c", font);
    put_text(text);
    fputs("\\fR", stdout);
}

static void put_commands(void)
{
    puts(".SH COMMANDS");
    for (enum command command = 0; command < COMMAND_NONE; command++) {
        puts(".TP");
        put_in_font('B', command_names[command]);
        putchar(' ');
        put_line(topics[command].usage);
        put_text(topics[command].details);
    }
}

static void put_inputs(void)
{
    puts(".SH INPUT");
    for (const struct input_spec *input = input_specs; input->form; input++) {
        puts(".TP");
        put_in_font('I', input->form);
        putchar('\n');
        put_line(input->help);
    }
}

/* Names the commands that take a flag, unless all do. */
static void put_takers(unsigned commands)
{
    const unsigned all = (1U << COMMAND_NONE) - 1;
    if (commands == all)
        return;
    unsigned others = all & ~commands;
    unsigned named = others & (others - 1) ? commands : others;
    const char *joint = named == commands ? "(for " : "(not for ";
    for (enum command command = 0; command < COMMAND_NONE; command++)
        if (named >> command & 1) {
            printf("%s%s", joint, command_names[command]);
            joint = ", ";
        }
    puts(")");
}

static void put_flags(void)
{
    puts(".SH OPTIONS");
    for (const struct flag_spec *spec = flag_specs; spec < flag_specs + FLAG_COUNT; spec++) {
        puts(".TP");
        if (spec->letter) {
            put_in_font('B', spec->letter);
            fputs(", ", stdout);
        }
        put_in_font('B', spec->name);
        if (spec->value) {
            putchar(' ');
            put_in_font('I', spec->value);
        }
        putchar('\n');
        put_line(spec->help);
        put_takers(spec->commands);
    }
}

static void put_examples(void)
{
    puts(".SH EXAMPLES\n.nf");
    for (enum command command = 0; command < COMMAND_NONE; command++) {
        printf("admissible %s ", command_names[command]);
        put_line(topics[command].example);
    }
    puts(".fi");
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    printf(".TH ADMISSIBLE 1 \"\" \"libadmissible %s\" \"User Commands\"\n.nh\n.ad l\n", argv[1]);
    puts(".SH NAME\nadmissible \\- find the actions of a robot that are not provably a mistake");
    puts(".SH SYNOPSIS\n\\fBadmissible\\fR \\fICOMMAND INPUT\\fR [\\fIFLAGS\\fR]");
    puts(".SH DESCRIPTION");
    put_text(usage_purpose);
    put_commands();
    put_inputs();
    put_flags();
    puts(".SH EXIT STATUS");
    put_line(usage_exit_status);
    put_examples();
    return fflush(stdout) != 0 || ferror(stdout);
}
