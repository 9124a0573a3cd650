//! Finds the country in the title of a table that has no column for it.

use crate::words;

/// Each country's English name, then other names after `/`.
const COUNTRIES: &str = "England and Wales|Northern Ireland|Scotland|United Kingdom|\
    United States/USA/U S A|Argentina|Australia|Austria/Österreich|Belarus|\
    Belgium/Belgique/België|Brazil/Brasil|Bulgaria|Canada|Chile|China|Colombia|Croatia|Cyprus|\
    Czechia/Czech Republic|Denmark/Danmark|Egypt|Estonia|Finland/Suomi|France|\
    Germany/Deutschland|Greece|Hungary|Iceland|India|Indonesia|Iran|Ireland|Israel|Italy/Italia|\
    Japan|Latvia|Lithuania|Luxembourg|Malta|Mexico|Netherlands/Nederland|New Zealand|Nigeria|\
    Norway/Norge|Philippines|Poland/Polska|Portugal|Republic of Korea/South Korea|Romania|Russia|\
    Singapore|Slovakia|Slovenia|South Africa|Spain/España|Sweden/Sverige|\
    Switzerland/Schweiz/Suisse|Taiwan|Türkiye/Turkey|Ukraine";

/// The country that stands alone, between punctuation, in a title. "East Germany" is not Germany.
pub fn in_title(title: &str) -> Option<&'static str> {
    title.split(['\n', ',', ':', ';', '(', ')']).take(200).map(words::fold).find_map(|phrase| {
        let named = |names: &&str| names.split('/').any(|name| words::fold(name) == phrase);
        COUNTRIES.split('|').find(named)?.split('/').next()
    })
}
