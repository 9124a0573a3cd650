//! One invented table in every language of the vocabulary.

mod support;

use support::*;

/// The title of births and of people; the headings of year, sex, age and status; men and women; the
/// never married and the married; and what follows an age.
const LANGUAGES: [&str; 15] = [
    "Live births|Population|Year|Sex|Age|Marital status|Men|Women|Single|Married| years",
    "Lebendgeborene|Bevölkerung|Jahr|Geschlecht|Altersgruppen|Familienstand|männlich|weiblich|ledig|verheiratet| Jahre",
    "Naissances|Population|Année|Sexe|Âge|État matrimonial|Hommes|Femmes|Célibataires|Marié(e)s| ans",
    "Nacimientos|Población|Año|Sexo|Edad|Estado civil|Hombres|Mujeres|Soltero/a|Casado/a| años",
    "Nados vivos|População|Ano|Sexo|Grupo etário|Estado civil|Homens|Mulheres|Solteiro|Casado| anos",
    "Nati vivi|Popolazione|Anno|Sesso|Età|Stato civile|maschi|femmine|nubile/celibe|coniugata/o| anni",
    "Levend geborenen|Bevolking|Perioden|Geslacht|Leeftijd|Burgerlijke staat|Mannen|Vrouwen|Ongehuwd|Gehuwd| jaar",
    "Levande födda|Folkmängd|år|kön|ålder|civilstånd|män|kvinnor|ogifta|gifta| år",
    "Levendefødte|Folketal|tid|køn|alder|civilstand|Mænd|Kvinder|Ugift|Gift/separeret| år",
    "Levendefødte|Folkemengde|år|kjønn|alder|sivilstand|Menn|Kvinner|Ugift|Gift| år",
    "Elävänä syntyneet|Väestö|Vuosi|Sukupuoli|Ikä|Siviilisääty|Miehet|Naiset|Naimaton|Naimisissa|",
    "Lifandi fæddir|Mannfjöldi|Ár|Kyn|Aldur|Hjúskaparstaða|Karlar|Konur|Ógift|Gift| ára",
    "出生数|人口|年次|男女|年齢|配偶関係|男|女|未婚|有配偶|歳",
    "출생아수|인구|시점|성별|연령별|혼인상태별|남자|여자|미혼|유배우|세",
    "出生人数|人口|年份|性别|年龄|婚姻状况|男|女|未婚|有配偶|岁",
];

#[test]
fn births_of_both_sexes_join_the_women_in_every_language() {
    for language in LANGUAGES {
        let words: [&str; 11] = language.split('|').collect::<Vec<_>>().try_into().unwrap();
        let [births, people, year, sex, age, status, men, women, single, married, unit] = words;
        let table = |title: &str, values: [u32; 4]| {
            let labels = [(men, single), (men, married), (women, single), (women, married)];
            let mut text = format!("{title}\n{year};{sex};{age};{status};OBS_VALUE\n");
            for ages in ["20-24", "25-29"] {
                for ((sex, status), value) in labels.iter().zip(values) {
                    text += &format!("2020;{sex};{ages}{unit};{status};{value}\n");
                }
            }
            text
        };
        let (births, people) =
            (table(births, [11, 31, 9, 29]), table(people, [700, 300, 400, 600]));
        let all = read_with(&[births.as_bytes(), people.as_bytes()], "{}");
        let given = row(&all, "My population", 2020, "25-29").given.to_array();
        assert_eq!(given[..3], [Some(0.6), Some(100.0), Some(50.0)], "{language}");
    }
}

#[test]
fn ages_in_another_language_are_read_by_the_word_that_they_share() {
    let all = read("age,W\n20-24 lat,0.2\n25-29 lat,0.5");
    assert_eq!(all[0].rates[1].age.to_string(), "25-29");
}
