#include "app/samples.h"

#include "app/resources.h"
#include "base/i18n.h"
#include "document/address.h"

#define SAMPLE_URI(file) "resource://" GS_RESOURCES "/samples/" file

/* A comparison gets its URI on first use. */
static GsSample samples[] = {
    {"desktop", N_("Debian Desktop"), N_("What the packages of a GNOME desktop depend on"),
     SAMPLE_URI("debian-desktop.gexf"), NULL},
    {"databases", N_("Two Databases"), N_("A comparison of what PostgreSQL and MariaDB depend on"),
     NULL, NULL},
    {"rings", N_("Three Rings"), N_("The smallest example of stitching, with its patches shown"),
     SAMPLE_URI("rings.gexf"), "ring"},
};

static gpointer address_databases(gpointer data)
{
    g_autoptr(GFile) first = g_file_new_for_uri(SAMPLE_URI("PostgreSQL.gexf"));
    g_autoptr(GFile) second = g_file_new_for_uri(SAMPLE_URI("MariaDB.gexf"));
    g_autoptr(GFile) address = gs_address_of_set((GFile *[]){first, second}, 2);
    samples[1].uri = g_file_get_uri(address);
    return NULL;
}

const GsSample *gs_samples(guint *count)
{
    static GOnce once = G_ONCE_INIT;
    g_once(&once, address_databases, NULL);
    *count = G_N_ELEMENTS(samples);
    return samples;
}

const GsSample *gs_sample_find(const char *key)
{
    guint count = 0;
    gs_samples(&count);
    for (guint i = 0; i < count; i++)
        if (g_strcmp0(key, samples[i].name) == 0 || g_strcmp0(key, samples[i].uri) == 0)
            return &samples[i];
    return NULL;
}
