//! The page with the first part of the figures, which a first visit loads.

fn main() {
    nuptia_web::hold(&nuptia_figures::FIRST_PART);
}
