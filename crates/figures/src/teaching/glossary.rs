//! The glossary, and the finding of its terms in text.

/// `(the spellings that open the entry, its heading, its definition)`.
pub static GLOSSARY: &[(&[&str], &str, &str)] = &[
    (
        &["ASFR"],
        "Age-specific fertility rate (ASFR)",
        "A year's births to women of one age group, for every 1,000 women of that age, married or not.",
    ),
    (
        &["ATMF"],
        "Average total marital fertility (ATMF)",
        "Children per marriage, averaged over all marriages and allowing for those that end.",
    ),
    (
        &["baseline"],
        "Baseline",
        "The state that changes are measured from, drawn in grey. It is the preset, until you pin another.",
    ),
    (
        &["bw", "bu"],
        "Births within and outside marriage (bw, bu)",
        "The shares of births to married and to unmarried mothers. They sum to 100%.",
    ),
    (
        &["If", "Ig", "Ih", "Im"],
        "Coale's indices (If, Ig, Ih, Im)",
        "The fertility of all women (If), the married (Ig) and the unmarried (Ih), as fractions of that of married Hutterites, a community with very high fertility. Im is the proportion married, weighted towards the fertile ages. A star marks the versions that ignore age structure.",
    ),
    (&["cohort"], "Cohort", "People born in the same year, followed as they age."),
    (
        &["CBR", "CDR"],
        "Crude birth and death rates (CBR, CDR)",
        "A year's births, or deaths, for every 1,000 people of any age.",
    ),
    (
        &["frontier"],
        "Frontier",
        "The line on which every birth is within marriage. Beyond it, married women alone would have more births than there are.",
    ),
    (
        &["GFR"],
        "General fertility rate (GFR)",
        "A year's births for every 1,000 women of childbearing age.",
    ),
    (
        &["r"],
        "Intrinsic growth rate (r)",
        "How fast a population would end up growing each year, if its birth and death rates never changed and nobody migrated.",
    ),
    (
        &["rw", "ru"],
        "Marital and nonmarital birth rates (rw, ru)",
        "A year's births for every 1,000 married women, and for every 1,000 unmarried women.",
    ),
    (&["marity"], "Marity", "The number of marriages that a woman has entered."),
    (
        &["natural fertility", "M", "m"],
        "Natural fertility, level and control (M, m)",
        "Natural fertility is the pattern by age of couples who never try to stop having children. M scales it, and m measures how much sooner a population stops.",
    ),
    (
        &["NRR"],
        "Net reproduction rate (NRR)",
        "The daughters that a newborn girl can expect, allowing for the chance that she dies first. At 1 each generation replaces itself.",
    ),
    (&["PEM"], "Proportion ever marrying (PEM)", "The share of women who marry at least once."),
    (&["W"], "Proportion married (W)", "The share of women of an age group who are married now."),
    (
        &["PFM"],
        "Proportion of first marriages (PFM)",
        "The share of all weddings that are the bride's first.",
    ),
    (
        &["PED", "PER"],
        "Proportions dissolving and remarrying (PED, PER)",
        "The share of marriages that end in divorce or widowhood, and the share of those women who marry again.",
    ),
    (
        &["R²"],
        "R squared",
        "The squared correlation of two series: 1 if their points lie on a straight line, 0 if they are unrelated.",
    ),
    (
        &["replacement"],
        "Replacement",
        "The TFR at which each generation is as large as the last: about 2.08 where few die young.",
    ),
    (
        &["SMAM", "SMA"],
        "Singulate mean age at marriage (SMAM, SMA)",
        "The mean age at first marriage of those who marry by 50, worked out from the shares still single at each age.",
    ),
    (
        &["TFR", "total fertility rate"],
        "Total fertility rate (TFR)",
        "The children a woman would have if she lived through every age at the given birth rates. A period TFR takes them all from one calendar year.",
    ),
    (
        &["TMR", "TDR", "TRMR"],
        "Total marriage, dissolution and remarriage rates (TMR, TDR, TRMR)",
        "How many weddings, ends of marriages and remarriages a woman can expect, if she does not die.",
    ),
];

/// `text` in pieces, each with the index of its entry if it is a term. Symbols of one or two letters
/// count only in brackets, where they cannot be ordinary words.
pub fn split_terms(text: &str) -> Vec<(&str, Option<usize>)> {
    let (bytes, mut pieces, mut done) = (text.as_bytes(), Vec::new(), 0);
    let in_word = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
    for (at, _) in text.char_indices() {
        if at < done || !in_word(at) || in_word(at.wrapping_sub(1)) {
            continue;
        }
        let bracketed = bytes.get(at.wrapping_sub(1)) == Some(&b'(');
        for (index, (spellings, ..)) in GLOSSARY.iter().enumerate() {
            let matches = |term: &&&str| {
                term.as_bytes()[0] == bytes[at]
                    && (bracketed || term.len() > 2)
                    && text[at..].starts_with(**term)
                    && !in_word(at + term.len())
            };
            if let Some(term) = spellings.iter().find(matches) {
                // Its brackets go with it, so that no line breaks inside them.
                let close = ["*)", ")"]
                    .into_iter()
                    .find(|close| bracketed && text[at + term.len()..].starts_with(close));
                let (start, end) = (
                    at - usize::from(close.is_some()),
                    at + term.len() + close.map_or(0, str::len),
                );
                pieces.extend([(&text[done..start], None), (&text[start..end], Some(index))]);
                done = end;
                break;
            }
        }
    }
    pieces.push((&text[done..], None));
    pieces
}
