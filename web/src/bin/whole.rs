//! The page with every figure: for embeds, the single file, and a reader who moves between the parts.

fn main() {
    nuptia_web::hold(nuptia_figures::FIGURES);
}
