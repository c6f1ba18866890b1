//! Enums whose variants have a key for links and documents, and a label for the page.

/// One entry of a [`Kind::Choice`](crate::params::Kind::Choice).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// Its name in links, documents and `--set`.
    pub key: &'static str,
    /// Its name on the page.
    pub label: &'static str,
}

/// An enum that [`choices!`] declared.
pub(crate) trait FromKey: Sized {
    /// The variant that links and documents call `key`.
    fn from_key(key: &str) -> Option<Self>;
}

/// Declares an enum that a choice parameter can be read into: `Variant = ("key", "Label")`.
macro_rules! choices {
    ($(#[$meta:meta])* $visibility:vis enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = ($key:literal, $label:literal),)+
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
        $visibility enum $name {
            $($(#[$variant_meta])* #[doc = $label] #[serde(rename = $key)] $variant,)+
        }

        #[allow(dead_code, reason = "not every choice needs every accessor")]
        impl $name {
            pub(crate) const CHOICES: &'static [$crate::basics::choice::Choice] =
                &[$($crate::basics::choice::Choice { key: $key, label: $label },)+];

            /// Its name in links and documents.
            $visibility const fn key(self) -> &'static str {
                Self::CHOICES[self as usize].key
            }

            /// Its name on the page.
            $visibility const fn label(self) -> &'static str {
                Self::CHOICES[self as usize].label
            }
        }

        impl $crate::basics::choice::FromKey for $name {
            fn from_key(key: &str) -> Option<Self> {
                match key {
                    $($key => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}

pub(crate) use choices;
