/* Prints the manual's page on the inputs from the library's own catalogue. */
#include <masonry/masonry.h>
#include <stdio.h>

static void print_number(masonry_key key)
{
    double least = 0.0;
    double most = 0.0;
    double usual = 0.0;

    masonry_key_range(key, &least, &most);
    printf("%g to %g %s | ", least, most, masonry_id_unit(key));
    if (masonry_key_default(key, &usual) == MASONRY_OK) {
        printf("%g ", usual);
    }
}

static const char *short_name(masonry_id id)
{
    return masonry_id_identifier(id) + sizeof "MASONRY_" - 1;
}

static void print_choice(masonry_key key)
{
    for (int i = 0; masonry_key_choice_at(key, i) != 0; i++) {
        printf("%s`%s`", i > 0 ? ", " : "", short_name(masonry_key_choice_at(key, i)));
    }
    printf(" | ");
    if (masonry_key_default_choice(key) != 0) {
        printf("`%s` ", short_name(masonry_key_default_choice(key)));
    }
}

int main(void)
{
    static const char *const owners[] = {"",     "Material",  "Wall", "Junction",
                                         "Slab", "Load case", "Code", "Building"};
    const int owner_count = (int)(sizeof owners / sizeof owners[0]);

    puts("# Inputs\n\n"
         "`make doc-inputs` writes this page from the parameter table. Names stand without their\n"
         "`MASONRY_`. A number goes in with `_set`, a choice with `_choose`. An input without a\n"
         "default is needed only where a check reads it, and some are then derived from others;\n"
         "`keys.h` says more on each. A result lists the inputs that it used, and their origin.");
    for (int i = 0; masonry_id_at(i) / 1000 < owner_count; i++) {
        const masonry_key key = masonry_id_at(i);

        if (key % 1000 == 1) {
            printf("\n## %s\n\n| Key | Meaning | Range | Default |\n|---|---|---|---|\n",
                   owners[key / 1000]);
        }
        printf("| `%s` | %s%s%s | ", short_name(key), masonry_id_name(key),
               masonry_id_symbol(key)[0] != '\0' ? ", " : "", masonry_id_symbol(key));
        (masonry_id_kind(key) == MASONRY_KIND_NUMBER_KEY ? print_number : print_choice)(key);
        puts("|");
    }
    return 0;
}
