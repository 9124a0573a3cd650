use nuptia_scenario::store::{self, Unreadable};

/// One row of each table of format version 1. Released links hold such text, so it never changes.
const VERSION_1: &str = "nuptia 1
population,year,age,women,births,W,rw,ru,asfr,bw
%3Cb%3E%2C%C3%A9,2020,25-29,1000,,0.1234567890123,150,50,,
%3Cb%3E%2C%C3%A9,,45+,,12,,,,,0.5
population,year,age,status,women,births
%3Cb%3E%2C%C3%A9,2020,25,living%20apart,10,
population,year,age,exact,ever_married
%3Cb%3E%2C%C3%A9,1950,19,1,0.021
population,age,age_at_first_union,women
%3Cb%3E%2C%C3%A9,35,,4
population,age,survivors
%3Cb%3E%2C%C3%A9,0,100000
population,age,duration,rate
%3Cb%3E%2C%C3%A9,20-24,0-4,525
";

#[test]
fn version_1_opens_whole_and_writes_back_the_same() {
    let populations = store::read(VERSION_1).unwrap();
    assert_eq!(populations.len(), 1);
    assert_eq!(populations[0].name, "<b>,é");
    assert_eq!(populations[0].rates[0].given.w.unwrap().get(), 0.1234567890123);
    assert_eq!(populations[0].states[0].status, "living apart");
    assert_eq!(store::write(&populations), VERSION_1);
}

#[test]
fn damage_and_unknown_versions_are_named() {
    assert_eq!(store::read(&VERSION_1.replace("150", "NaN")), Err(Unreadable::Damaged { line: 3 }));
    assert_eq!(
        store::read(&VERSION_1.replace("nuptia 1", "nuptia 9")),
        Err(Unreadable::UnknownFormat)
    );
}
