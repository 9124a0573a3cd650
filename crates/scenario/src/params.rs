//! Parameters: one declaration gives a figure its typed fields, its controls and its names in links.

mod form;
mod menu;
mod populations;
mod search;
mod several;
mod slider;
mod slot;

pub use form::{Control, Form, Inputs, Params};
pub use menu::Menu;
pub use populations::Populations;
pub use several::Several;
pub use slider::Slider;
pub use slot::{Choice, Choices, Kind, Number, Param, Role, Setting, Slot};

pub(crate) use form::excerpt;
pub(crate) use slot::Settings;

/// Declares a figure's parameters, as `name: Type = control`.
///
/// It makes the struct `Params` with those fields, and `Name::field` for wherever one must be named. A
/// field's name is the parameter's name in links. A control may use the fields above it, for its options
/// or its preset. A figure that reads large tables starts with `|library|`, which is then a field too.
#[macro_export]
macro_rules! params {
    ($(|$library:ident|)? $($name:ident: $type:ty = $control:expr),+ $(,)?) => {
        pub(crate) struct Params {
            $(pub $library: ::std::rc::Rc<$crate::Library>,)?
            $(#[allow(dead_code, reason = "some only feed the presets of others")] pub $name: $type,)+
        }

        pub(crate) struct Name;

        #[allow(non_upper_case_globals, reason = "they are spelt as the fields are")]
        impl Name {
            $(pub const $name: &'static str = stringify!($name);)+
        }

        impl $crate::Params for Params {
            const NAMES: &[&str] = &[$(Name::$name),+];

            fn read(form: &mut $crate::Form) -> Self {
                $(let $library = form.library().clone();)?
                $(let $name: $type = $crate::Control::resolve($control, Name::$name, form);)+
                Self { $($library,)? $($name),+ }
            }
        }
    };
}
