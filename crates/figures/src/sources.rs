//! The one list of papers, and of credits for the built-in tables.

pub(crate) const SMITH: &str = "Smith (2019), Genus 75:9";
pub(crate) const INABA: &str = "Inaba and Konishi (2025), A mathematical model of human population reproduction through marriage, arXiv:2505.01727";
pub(crate) const LEASURE: &str = "Leasure (1963), Malthus, marriage and multiplication";
pub(crate) const LAPLANTE: &str = "Laplante and Fostik (2015), Two period measures for comparing the fertility of marriage and cohabitation, Demographic Research 32(14)";
pub(crate) const IMPROVED_INDICES: &str =
    "Improved indices and figures for China: a paper whose available text names no author";
pub(crate) const COALE_MCNEIL: &str = "Coale and McNeil (1972); Kaneko (2003)";
pub(crate) const COALE_TRUSSELL: &str = "Coale and Trussell (1974)";
pub(crate) const DAS_GUPTA: &str = "Das Gupta (1993)";
pub(crate) const COUNTRIES: &str = "Countries in 2017: OECD Family Database through Our World in Data (age, births outside marriage); UN World Population Prospects 2024 (TFR)";

pub(crate) const ACCOUNTING: &str = "This is accounting, not cause and effect: a slider holds everything else still, and a real society would not.";

/// Who published a built-in table, and what to watch for in it.
pub(crate) struct Credit {
    pub name: &'static str,
    pub publisher: &'static str,
    pub caveat: &'static str,
}

const fn credit(name: &'static str, publisher: &'static str, caveat: &'static str) -> Credit {
    Credit { name, publisher, caveat }
}

pub(crate) static POPULATIONS: [Credit; 5] = [
    credit(
        "United States",
        "NCHS birth rates and births to unmarried women; Human Fertility Database births; SEER population",
        "The United States series is for all races, with W and rw derived. Smith's separate series for Black and White women could not be found; only their ASFR is known.",
    ),
    credit(
        "England and Wales",
        "Office for National Statistics",
        "For England and Wales up to 1996, only ages 25-44 are known, and unmarried women are estimated as marriages over the marriage rate. That method gives rw within 2.5% where it can be checked.",
    ),
    credit(
        "Germany",
        "Destatis tables 12612-0007 and 12411-0008",
        "German ages are differences of birth years, which makes each group half a year younger than its label. Few teenagers are married, so their rw is unsteady.",
    ),
    credit(
        "Japan",
        "National Institute of Population and Social Security Research (marital fertility); Human Fertility Database (ASFR)",
        "Japan's ru is set to 0, which puts it on the frontier by construction. Its true share of births outside marriage was 2.46% in 2023.",
    ),
    credit(
        "Taiwan",
        "Das Gupta (1993), example 4.3",
        "Taiwan's table counts every birth as within marriage.",
    ),
];

pub(crate) static CONSISTENCY: [Credit; 2] = [
    credit(
        "England and Wales",
        "ONS population estimates (W), published rates (rw, ASFR) and birth counts (bw)",
        "",
    ),
    credit(
        "Germany",
        "Destatis (W, rw, bw); Eurostat demo_frate (ASFR)",
        "Germany's two sources define age differently. Destatis counts the age a mother reaches during the year, Eurostat her age at the birth, so the Destatis groups are half a year younger.",
    ),
];

pub(crate) static CONJUGAL: [Credit; 1] = [credit(
    "England and Wales",
    "O'Leary et al. (2010), Population Trends 140, from a third party's transcription",
    "For England and Wales, births are rates times women, and a cohabiting birth is one registered jointly at one address.",
)];

pub(crate) static EVER_MARRIED: [Credit; 1] = [credit(
    "Japan",
    "2010 census of Japan",
    "Japan's figures are a cross-section of one year, in which older women married under older customs. They describe no real cohort.",
)];

pub(crate) static LIFE_TABLES: [Credit; 4] = [
    credit(
        "US 1920 stand-in",
        "US decennial life tables, females",
        "Leasure's life table for 1919-21 could not be found. The stand-in is the 1940 table, shifted on the logit scale to his 81,463 survivors at age 30.",
    ),
    credit("US white 1940", "US decennial life tables, females", ""),
    credit("Japan 1923", "Japan's complete life tables, females", ""),
    credit("Japan 2020", "Japan's complete life tables, females", ""),
];

pub(crate) static DURATION_RATES: [Credit; 2] = [
    credit(
        "Leasure",
        "table 1 of his paper",
        "Leasure's own rates are hypothetical, for a society with no birth control.",
    ),
    credit("Ireland 1911", "Leasure (1963), table A", ""),
];
