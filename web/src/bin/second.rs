//! The page with the other figures, which a link to one of them loads.

fn main() {
    nuptia_web::hold(&nuptia_figures::SECOND_PART);
}
