//! Results of slow work, kept for the next frame.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Memory(RefCell<Vec<Rc<dyn Any>>>);

impl Memory {
    /// The result of `work`, which is done once for each key and type of result.
    pub fn recall<K: PartialEq + 'static, T: Clone + 'static>(
        &self,
        key: K,
        work: impl FnOnce() -> T,
    ) -> T {
        let matching = |kept: &Rc<dyn Any>| {
            let (known, result) = kept.downcast_ref::<(K, T)>()?;
            (*known == key).then(|| result.clone())
        };
        let known = self.0.borrow().iter().find_map(matching);
        known.unwrap_or_else(|| {
            let result = work();
            self.0.borrow_mut().push(Rc::new((key, result.clone())));
            result
        })
    }
}
