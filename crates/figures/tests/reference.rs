//! Values from an independent implementation of the same formulas.

mod support;

#[test]
fn every_reference_case_is_met() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("reference.json")).unwrap();
    assert_eq!(cases.len(), 22);
    for case in cases {
        let params = case["params"].as_object().unwrap().iter();
        let query: Vec<_> = params
            .map(|(name, value)| format!("{name}={}", value.to_string().trim_matches('"')))
            .collect();
        let link = format!("{}?{}", case["figure"].as_str().unwrap(), query.join("&"));
        for (name, expected) in case["values"].as_object().unwrap() {
            let (got, expected) = (support::value(&link, name), expected.as_f64().unwrap());
            let allowed = case["relative_tolerance"].as_f64().unwrap() * expected.abs().max(0.01);
            assert!((got - expected).abs() <= allowed, "{link}: {name} is {got}, not {expected}");
        }
    }
}
