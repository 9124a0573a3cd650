## Papers.

source-smith = Smith (2019), Genus 75:9
source-inaba = Inaba and Konishi (2025), A mathematical model of human population reproduction through marriage, arXiv:2505.01727
source-leasure = Leasure (1963), Malthus, marriage and multiplication
source-laplante = Laplante and Fostik (2015), Two period measures for comparing the fertility of marriage and cohabitation, Demographic Research 32(14)
source-improved-indices = Improved indices and figures for China: a paper whose available text names no author
source-coale-mcneil = Coale and McNeil (1972); Kaneko (2003)
source-coale-trussell = Coale and Trussell (1974)
source-das-gupta = Das Gupta (1993)
source-tempo = Ryder (1964); Bongaarts and Feeney (1998)
source-prospects = UN World Population Prospects 2024, CC BY 3.0 IGO (birth rates and births)
source-families = OECD Family Database through Our World in Data, and Eurostat (marriage age, births outside marriage)
source-marriage-data = UN World Marriage Data 2019 through Our World in Data (SMAM)
source-unions = UN estimates of women who are married or in a union, 2022
source-princeton = Princeton European Fertility Project (Coale and Watkins 1986)
source-countries = Countries in 2017: OECD Family Database through Our World in Data (age, births outside marriage); UN World Population Prospects 2024 (TFR)
caveat-accounting = This is accounting, not cause and effect: a slider holds everything else still, and a real society would not.

## Who published each built-in table, and what to watch for in it.

source-of-table = { $name }: { $publisher }
source-own-table = a table loaded by the user
credit-united-states = NCHS birth rates and births to unmarried women; Human Fertility Database births; SEER population
    .caveat = The United States series is for all races, with W and rw derived. Smith's separate series for Black and White women could not be found; only their ASFR is known.
credit-england = Office for National Statistics
    .caveat = For England and Wales up to 1996, only ages 25-44 are known, and unmarried women are estimated as marriages over the marriage rate. That method gives rw within 2.5% where it can be checked.
credit-germany = Destatis tables 12612-0007 and 12411-0008
    .caveat = German ages are differences of birth years, which makes each group half a year younger than its label. Few teenagers are married, so their rw is unsteady.
credit-japan = National Institute of Population and Social Security Research (marital fertility); Human Fertility Database (ASFR)
    .caveat = Japan's ru is set to 0, which puts it on the frontier by construction. Its true share of births outside marriage was 2.46% in 2023.
credit-taiwan = Das Gupta (1993), example 4.3
    .caveat = Taiwan's table counts every birth as within marriage.
credit-england-sources = ONS population estimates (W), published rates (rw, ASFR) and birth counts (bw)
credit-germany-sources = Destatis (W, rw, bw); Eurostat demo_frate (ASFR)
    .caveat = Germany's two sources define age differently. Destatis counts the age a mother reaches during the year, Eurostat her age at the birth, so the Destatis groups are half a year younger.
credit-england-states = O'Leary et al. (2010), Population Trends 140, from a third party's transcription
    .caveat = For England and Wales, births are rates times women, and a cohabiting birth is one registered jointly at one address.
credit-japan-census = 2010 census of Japan
    .caveat = Japan's figures are a cross-section of one year, in which older women married under older customs. They describe no real cohort.
credit-us-stand-in = US decennial life tables, females
    .caveat = Leasure's life table for 1919-21 could not be found. The stand-in is the 1940 table, shifted on the logit scale to his 81,463 survivors at age 30.
credit-us-life = US decennial life tables, females
credit-japan-life = Japan's complete life tables, females
credit-leasure = table 1 of his paper
    .caveat = Leasure's own rates are hypothetical, for a society with no birth control.
credit-leasure-censuses = Leasure (1963), table 3, summed over age
credit-ireland = Leasure (1963), table A

## The names of the built-in tables.

place-united-states = United States
place-england-and-wales = England and Wales
place-germany = Germany
place-japan = Japan
place-taiwan = Taiwan
life-us-1920 = US 1920 stand-in
life-us-1940 = US white 1940
life-japan-1923 = Japan 1923
life-japan-2020 = Japan 2020
life-none = No deaths
rates-leasure = Leasure
rates-ireland = Ireland 1911
