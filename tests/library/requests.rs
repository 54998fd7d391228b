//! Requests in their serde form, and errors as values.

use groth::{Budget, Error, ErrorKind, Hint, Input, Ladder, Permutation, Request};

use crate::support::pair;

fn asked(input: &Input, request: &str, budget: &Budget) -> Result<String, Error> {
    let mut text = Vec::new();
    groth::answer(input, &request.parse()?, budget)?.write(&mut text).unwrap();
    Ok(String::from_utf8(text).unwrap())
}

#[test]
fn every_command_has_a_serde_form() {
    let segre = Input::from(pair("456123 145236"));
    for (request, expected) in [
        (
            r#"{"command":"invariants","witness":true,"format":"json"}"#,
            r#""largest_diagram":[[1,2]"#,
        ),
        (r#"{"command":"hilbert","only":"h-vector","values":3,"basis":null}"#, "1, 9, 36"),
        (r#"{"command":"cone","only":"series","format":"latex"}"#, "1 + 4t + t^{2}"),
        (r#"{"command":"expand","count":true,"degree":5,"format":"json"}"#, r#""term_count":"6""#),
        (r#"{"command":"zip"}"#, "zip reaches the regularity"),
        (r#"{"command":"check"}"#, "the routes that ran agree"),
        (r#"{"command":"export","to":"singular","field":7}"#, "ring R = 7,"),
        (r#"{"command":"draw","what":"max","format":"svg"}"#, "<svg"),
    ] {
        let text = asked(&segre, request, &Budget::default()).unwrap();
        assert!(text.contains(expected), "{request}: {text}");
    }
    let u = Input::from("132".parse::<Permutation>().unwrap());
    assert_eq!(
        asked(&u, r#"{"command":"poly","degree":2}"#, &Budget::default()).unwrap(),
        "-x_1*x_2\n"
    );
    assert_eq!(
        asked(&u, r#"{"command":"zip"}"#, &Budget::default()).unwrap_err().kind(),
        ErrorKind::Undefined
    );
}

#[test]
fn a_wrong_request_is_refused_before_any_input() {
    for request in [
        r#"{"command":"hilbert","value":3}"#,
        r#"{"command":"hilbert","only":"all"}"#,
        r#"{"command":"hilbert","basis":"binomial"}"#,
        r#"{"command":"hilbert","format":"svg"}"#,
        r#"{"command":"expand","count":true,"head":1}"#,
        r#"{"command":"poly","beta":true,"schubert":true}"#,
        r#"{"command":"draw","scale":0}"#,
        r#"{"command":"pairs"}"#,
        "[]",
    ] {
        assert_eq!(request.parse::<Request>().unwrap_err().kind(), ErrorKind::Invalid, "{request}");
    }
}

#[test]
fn limits_and_hints_are_values() {
    let (hilbert, small) = (r#"{"command":"hilbert"}"#, Budget::default().with_max_memory(2000));
    let hints = |error: Error| error.hints().cloned().collect::<Vec<_>>();
    let large = Input::of_ladder_file("matrix 40 x 40\nminors 14").unwrap();
    let refusal = asked(&large, hilbert, &small).unwrap_err();
    assert_eq!((refusal.kind(), refusal.limit()), (ErrorKind::MemoryLimit, Some(2000)));
    assert_eq!(hints(refusal), [Hint::MaxMemory, Hint::OnlyPart, Hint::Invariants]);
    let undefined = asked(&pair("4321 2143").into(), hilbert, &Budget::default()).unwrap_err();
    assert_eq!(hints(undefined)[1..], [Hint::TangentCone, Hint::Multigraded]);
    assert_eq!(hints(groth::parse::pair("12", "21").unwrap_err()), [Hint::SchubertVariety]);

    let check: Request = r#"{"command":"check"}"#.parse().unwrap();
    assert_eq!(groth::answer(&large, &check, &small).unwrap().memory_limit(), Some(2000));
    let quadric = pair("3412 1324").into();
    assert_eq!(groth::answer(&quadric, &check, &Budget::default()).unwrap().memory_limit(), None);
}

#[test]
fn a_zero_ideal_is_warned_of_however_the_ladder_was_made() {
    let input = Input::from("matrix 2 x 2\nminors 3".parse::<Ladder>().unwrap());
    assert!(input.warnings()[0].starts_with("the ideal is zero"));
}
