//! The usual names of columns and labels, in English and in some publishers' own languages.
//!
//! A list is alternatives between `|`, in folded form. A final `*` stands for any ending.

use crate::meaning::{Measure, Role, Standing};
use unicode_normalization::UnicodeNormalization;

/// A label as it is shown: one kind of space, nothing invisible, and no spreadsheet's guard.
pub fn clean(raw: &str) -> String {
    let raw = raw.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(raw);
    let raw = raw.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(raw);
    let visible = raw.chars().take(2000).nfc().filter_map(|c| match c {
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        '！'..='～' => char::from_u32(c as u32 - 0xFEE0),
        _ if c.is_control() => Some(' '),
        _ => Some(c),
    });
    visible
        .collect::<String>()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .replace("\"\"", "\"")
}

/// What two spellings of one label have in common.
pub fn identity(label: &str) -> String {
    label.trim_end_matches('.').to_lowercase()
}

/// Whether a spreadsheet would run this text as a formula, or it starts with the guard against that.
pub fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@'])
}

/// Lower-case words between single spaces, without accents or footnote digits.
pub fn fold(text: &str) -> String {
    let (mut out, mut previous) = (String::new(), ' ');
    for c in text.chars().take(2000) {
        if c.is_uppercase() && previous.is_lowercase() {
            out.push(' ');
        }
        previous = c;
        match c.to_lowercase().next().unwrap_or(c) {
            '%' => out.push_str(" percent "),
            '‰' => out.push_str(" per 1000 "),
            'à'..='å' => out.push('a'),
            'è'..='ë' => out.push('e'),
            'ì'..='ï' => out.push('i'),
            'ò'..='ö' | 'ø' => out.push('o'),
            'ù'..='ü' => out.push('u'),
            'ñ' => out.push('n'),
            '\u{300}'..='\u{36f}' | '\u{200b}' | '\u{ad}' => {}
            c if c.is_alphabetic() || c.is_ascii_digit() => out.push(c),
            _ => out.push(' '),
        }
    }
    let words = out.split_whitespace().map(|word| {
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        if stem.len() > 3 { stem } else { word }
    });
    words.collect::<Vec<_>>().join(" ")
}

fn entries(list: &str) -> impl Iterator<Item = &[u8]> {
    list.as_bytes().split(|byte| *byte == b'|')
}

pub fn is(folded: &str, list: &str) -> bool {
    entries(list).any(|word| word == folded.as_bytes())
}

pub fn has(folded: &str, list: &str) -> bool {
    let text = folded.as_bytes();
    entries(list).any(|entry| {
        let word = entry.strip_suffix(b"*").unwrap_or(entry);
        (0..text.len()).any(|at| {
            let starts = word.first() == Some(&text[at]) && (at == 0 || text[at - 1] == b' ');
            let ends =
                || word.len() < entry.len() || text.get(at + word.len()).is_none_or(|x| *x == b' ');
            starts && text[at..].starts_with(word) && ends()
        })
    })
}

pub const PER_THOUSAND: &str =
    "per 1 000|per 1000|per thousand|per mille|je 1 000|je 1000|1000 women";
pub const PERCENT: &str = "percent*|per cent|pct|prozent|per 100";
pub const FEMALE: &str = "f|female|females|women|woman|girls|weiblich|frauen|femmes|mujeres|\
    kvinnor|kvinner|kvinder|vrouwen|femmine";
pub const MALE: &str =
    "m|male|males|men|man|boys|mannlich|manner|hommes|hombres|menn|mannen|maschi";
const BIRTHS: &str = "births|birth count|livebirths|lbirth|lebendgeborene*|geburten|naissances|\
    nacimientos|nacidos|nati|fodda|fodte|geboorten";
const WOMEN: &str = "women|females|female population|population|exposure*|person years|\
    bevolkerung*|frauen|femmes|mujeres|poblacion|befolkning|folkmangd*";

/// What the name of a column or a dimension says about it.
pub fn role(name: &str) -> Option<Role> {
    if name.len() > 60 {
        return None;
    }
    let name = fold(name);
    let name = name.strip_suffix(" code").or(name.strip_suffix(" name")).unwrap_or(&name);
    let first = name.split(' ').next().unwrap_or("");
    Some(match name {
        _ if has(name, "age at first|age at marriage|age at union") => Role::AgeAtUnion,
        _ if has(name, "duration|years married|ehedauer") => Role::Duration,
        _ if has(name, "father*|husband*|mean|median|definition|specific|ever|unknown") => {
            return None;
        }
        _ if is(name, NOTES) || has(name, "flag*|footnote*|obs status|observation status") => {
            Role::Ignore
        }
        _ if is(name, AGE_ENDS) => Role::Ignore,
        _ if is(name, YEARS) => Role::Year,
        _ if is(name, PLACES) || has(name, "geopolitical") => Role::Place,
        _ if is(name, STATUSES) || has(name, "marital status|conjugal|familienstand") => {
            Role::Status
        }
        _ if is(name, "sex|gender|geschlecht|sexe|sexo|kon|kjonn") => Role::Sex,
        _ if name.contains(|c: char| c.is_ascii_digit()) && !has(name, "age of") => return None,
        _ if is(
            first,
            "age|ages|agegroup|alter|altersjahre|altersgruppe|edad|alder|leeftijd|eta",
        ) || is(name, "x|exact age|mother s age|mothers age|maternal age|current age") =>
        {
            Role::Age
        }
        _ => return None,
    })
}

pub const AGE_ENDS: &str = "age to|age end|age max|age upper|age high";
const NOTES: &str = "note|notes|comment|comments|remark|remarks|source|sources|id|conf status|\
    last update|dataflow|structure|structure id";
const YEARS: &str = "year|years|yr|time|time period|period|date|calendar year|cohort|\
    year of birth|birth cohort|ref date|jahr|stichtag|zeit|annee|ano|anno|ar|tid|jaar|vuosi";
const PLACES: &str = "population|country|countries|place|geo|region|area|location|territory|\
    nation|entity|ref area|reference area|country or area|name|land|pays|pais|province";
const STATUSES: &str = "status|marital|marsta|union status|civil status|etat matrimonial|\
    estado civil|civilstand|sivilstand";

/// Whether a column's name says only that it holds the values.
pub fn is_generic(name: &str) -> bool {
    is(&fold(name), "value|values|obs value|observation value|count|number|n|wert|anzahl|valor")
}

pub fn is_total(label: &str) -> bool {
    let label = fold(label);
    is(&label, "t|all|lbirth|sum|zusammen|ensemble|alle|both|i alt|samtliga")
        || has(&label, "total*|insgesamt|gesamt|both sexes|totaal")
        || label.starts_with("all ") && !has(&label, "other*")
}

pub fn is_unknown(label: &str) -> bool {
    has(
        &fold(label),
        "unk|unknown|not stated|not reported|not known|unspecified|unbekannt|inconnu*",
    )
}

pub const NEVER_MARRIED: &str = "single|never married|sin|ledig*|celibataire*|solter*";
pub const NOT_MARRIED: &str = "unmarried|not married|non married|nonmarried|nmar|nonmarital|\
    non marital|extramarital|extra marital|outside|out of wedlock|nicht verheiratet*|\
    unverheiratet*|nichtehelich*|hors mariage|non marie*|no casad*|ogift*|ugift*|ongehuwd*";
const OTHER_UNMARRIED: &str = "alone|widow*|divorc*|separated|formerly|previously|wid|div|sep|\
    rep|disrep|dthrep|verwitwet*|geschieden*|lebenspartner*|veu*|viud*|skild*|ankor|not in";
const MARRIED: &str = "married|mar|marital|in marriage|within|inside|in wedlock|verheiratet*|\
    ehelich*|marie|maries|mariee|mariees|casad*|gift|gifta|gifte|gehuwd*";

pub fn standing(label: &str) -> Option<Standing> {
    let folded = fold(label).replace("marital status", "");
    let says = |list| has(&folded, list);
    Some(match () {
        () if is_unknown(label) => Standing::Unknown,
        () if says("within|inside") && says("outside") => Standing::Total,
        () if says("not cohabit*|not living") && !says(MARRIED) => Standing::Unmarried,
        () if says("cohabit*|consensual|common law|de facto|union libre") => Standing::Cohabiting,
        () if says(NOT_MARRIED) || says(NEVER_MARRIED) => Standing::Unmarried,
        () if says(MARRIED) && !says("formerly|previously|widow*|divorc*") => Standing::Married,
        () if says(OTHER_UNMARRIED) => Standing::Unmarried,
        () if is_total(label) => Standing::Total,
        () => return None,
    })
}

const OTHER_SUBJECTS: &str = "stillbirths|deaths|maternities|paternities|marrying|marriages|\
    marriage rate*|divorces|remarried|mean age|median|total fertility|tfr|crude|standard error*";

/// What a heading or a title says is measured.
pub fn measure(text: &str) -> Option<Measure> {
    use Measure::*;
    let folded = fold(text);
    let says = |list| has(&folded, list);
    let symbol =
        folded.replace("r w", "rw").replace("r u", "ru").replace("b w", "bw").replace("l x", "lx");
    let by_status = |all, married, cohabiting, unmarried| match standing(text) {
        Some(Standing::Married) => Some(married),
        Some(Standing::Cohabiting) => cohabiting,
        Some(Standing::Unmarried) => Some(unmarried),
        Some(Standing::Unknown) => None,
        _ => Some(all),
    };
    let symbols = [("w", W), ("rw", Rw), ("ru", Ru), ("bw", Bw), ("bu", Bu), ("lx", Survivors)];
    let ends = [symbol.split(' ').next(), symbol.rsplit(' ').next()];
    if let Some(found) = symbols.iter().find(|entry| ends.contains(&Some(entry.0))) {
        // A life table's Lx is years lived, and only its lx is survivors.
        return (!text.contains("Lx") && !text.contains("L(x)")).then_some(found.1);
    }
    let share = says(PERCENT) || says("proportion*|prop|share*|ratio|fraction|anteil");
    let rate = says("fertility|asfr|birth rate*|geburtenziffer*|fecondite|fecundidad")
        || is(&folded, "rate|rates")
        || says(BIRTHS) && (says(PER_THOUSAND) || says("per woman"));
    match () {
        () if says(OTHER_SUBJECTS) || says("men|males") && !says("women|females") => None,
        () if says("ever born|ceb") => Some(ChildrenEverBorn),
        () if says("own children|infants|children under") => Some(Infants),
        () if is(&folded, "weight|weights|wt|sampling weight|sample weight|perwt") => Some(Weight),
        () if says("ever married") && says("exact") => Some(EverMarriedExact),
        () if says("ever married") => Some(EverMarried),
        () if says("survivors|survivorship|surviving|uberlebende") => Some(Survivors),
        () if rate && !says("ratio|share") => by_status(Asfr, Rw, None, Ru),
        () if share && (says(BIRTHS) || says("birth")) => by_status(Bw, Bw, None, Bu),
        () if says(BIRTHS) => {
            by_status(Births, MarriedBirths, Some(CohabitingBirths), UnmarriedBirths)
        }
        () if share && says(NEVER_MARRIED) => Some(Single),
        () if share => {
            (standing(text) == Some(Standing::Married) || says("marital status")).then_some(W)
        }
        () if says(WOMEN) => by_status(Women, MarriedWomen, Some(CohabitingWomen), UnmarriedWomen),
        () => None,
    }
}

/// As [`measure`], for a column among other measures, where a bare status is a proportion.
pub fn column_measure(name: &str) -> Option<Measure> {
    measure(name).or_else(|| match fold(name).as_str() {
        "married" => Some(Measure::W),
        "single" | "never married" => Some(Measure::Single),
        _ => None,
    })
}
