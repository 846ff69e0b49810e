#include "io/entities.h"

#include <string.h>

#define MAX_ENTITY 12

/* Those of HTML 4, and apos. */
static const char entities[] =
    " quot;\" amp;& apos;' lt;< gt;> nbsp;\u00a0 iexcl;¡ cent;¢ pound;£ curren;¤ yen;¥ brvbar;¦"
    " sect;§ uml;¨ copy;© ordf;ª laquo;« not;¬ shy;\u00ad reg;® macr;¯ deg;° plusmn;± sup2;²"
    " sup3;³ acute;´ micro;µ para;¶ middot;· cedil;¸ sup1;¹ ordm;º raquo;» frac14;¼ frac12;½"
    " frac34;¾ iquest;¿ Agrave;À Aacute;Á Acirc;Â Atilde;Ã Auml;Ä Aring;Å AElig;Æ Ccedil;Ç"
    " Egrave;È Eacute;É Ecirc;Ê Euml;Ë Igrave;Ì Iacute;Í Icirc;Î Iuml;Ï ETH;Ð Ntilde;Ñ Ograve;Ò"
    " Oacute;Ó Ocirc;Ô Otilde;Õ Ouml;Ö times;× Oslash;Ø Ugrave;Ù Uacute;Ú Ucirc;Û Uuml;Ü Yacute;Ý"
    " THORN;Þ szlig;ß agrave;à aacute;á acirc;â atilde;ã auml;ä aring;å aelig;æ ccedil;ç egrave;è"
    " eacute;é ecirc;ê euml;ë igrave;ì iacute;í icirc;î iuml;ï eth;ð ntilde;ñ ograve;ò oacute;ó"
    " ocirc;ô otilde;õ ouml;ö divide;÷ oslash;ø ugrave;ù uacute;ú ucirc;û uuml;ü yacute;ý thorn;þ"
    " yuml;ÿ OElig;Œ oelig;œ Scaron;Š scaron;š Yuml;Ÿ fnof;ƒ circ;ˆ tilde;˜ Alpha;Α Beta;Β Gamma;Γ"
    " Delta;Δ Epsilon;Ε Zeta;Ζ Eta;Η Theta;Θ Iota;Ι Kappa;Κ Lambda;Λ Mu;Μ Nu;Ν Xi;Ξ Omicron;Ο Pi;Π"
    " Rho;Ρ Sigma;Σ Tau;Τ Upsilon;Υ Phi;Φ Chi;Χ Psi;Ψ Omega;Ω alpha;α beta;β gamma;γ delta;δ"
    " epsilon;ε zeta;ζ eta;η theta;θ iota;ι kappa;κ lambda;λ mu;μ nu;ν xi;ξ omicron;ο pi;π rho;ρ"
    " sigmaf;ς sigma;σ tau;τ upsilon;υ phi;φ chi;χ psi;ψ omega;ω thetasym;ϑ upsih;ϒ piv;ϖ"
    " ensp;\u2002 emsp;\u2003 thinsp;\u2009 zwnj;\u200c zwj;\u200d lrm;\u200e rlm;\u200f ndash;–"
    " mdash;— lsquo;‘ rsquo;’ sbquo;‚ ldquo;“ rdquo;” bdquo;„ dagger;† Dagger;‡ bull;• hellip;…"
    " permil;‰ prime;′ Prime;″ lsaquo;‹ rsaquo;› oline;‾ frasl;⁄ euro;€ image;ℑ weierp;℘ real;ℜ"
    " trade;™ alefsym;ℵ larr;← uarr;↑ rarr;→ darr;↓ harr;↔ crarr;↵ lArr;⇐ uArr;⇑ rArr;⇒ dArr;⇓"
    " hArr;⇔ forall;∀ part;∂ exist;∃ empty;∅ nabla;∇ isin;∈ notin;∉ ni;∋ prod;∏ sum;∑ minus;−"
    " lowast;∗ radic;√ prop;∝ infin;∞ ang;∠ and;∧ or;∨ cap;∩ cup;∪ int;∫ there4;∴ sim;∼ cong;≅"
    " asymp;≈ ne;≠ equiv;≡ le;≤ ge;≥ sub;⊂ sup;⊃ nsub;⊄ sube;⊆ supe;⊇ oplus;⊕ otimes;⊗ perp;⊥"
    " sdot;⋅ lceil;⌈ rceil;⌉ lfloor;⌊ rfloor;⌋ lang;\u2329 rang;\u232a loz;◊ spades;♠ clubs;♣"
    " hearts;♥ diams;♦";

/* The character that "&name;" stands for, or 0. */
static gunichar entity_value(const char *name)
{
    if (*name != '#') {
        char key[MAX_ENTITY + 2];
        int length = g_snprintf(key, sizeof key, " %s;", name);
        const char *entity = strstr(entities, key);
        return entity ? g_utf8_get_char(entity + length) : 0;
    }
    gboolean hex = name[1] == 'x' || name[1] == 'X';
    guint64 value = 0;
    if (!g_ascii_string_to_unsigned(name + 1 + hex, hex ? 16 : 10, 1, 0x10ffff, &value, NULL))
        return 0;
    return g_unichar_validate(value) ? value : 0;
}

void gs_entities_decode(GString *out, const char *text, gsize length)
{
    const char *at = text, *end = at + length, *mark = NULL;
    while ((mark = memchr(at, '&', end - at))) {
        g_string_append_len(out, at, mark - at);
        at = mark + 1;
        char name[MAX_ENTITY] = "";
        const char *stop = memchr(at, ';', MIN(end - at, MAX_ENTITY));
        if (stop)
            memcpy(name, at, stop - at);
        gunichar value = stop ? entity_value(name) : 0;
        g_string_append_unichar(out, value ? value : '&');
        at = value ? stop + 1 : at;
    }
    g_string_append_len(out, at, end - at);
}
