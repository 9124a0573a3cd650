//! Equality by identity, for props.

use std::ops::Deref;

/// A reference or an `Rc` that equals another only if both point to the same thing. As a prop it spares
/// a component from rendering, without a comparison of the contents.
#[derive(Clone, Copy)]
pub struct Same<P>(pub P);

impl<P: Deref> PartialEq for Same<P> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(&*self.0, &*other.0)
    }
}

impl<P: Deref> Deref for Same<P> {
    type Target = P::Target;

    fn deref(&self) -> &P::Target {
        &self.0
    }
}
