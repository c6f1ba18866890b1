//! What a planet's danger does to the Rover, and what it pays.

use seedscope_core::content::Planet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Peril {
    /// How far a hunter sees, and how many times its usual speed it comes with.
    pub hunters_notice_within: f32,
    pub hunters_speed_times: f32,
    /// For how long a hunter runs from a pulse. Where that is less than the scanner takes to recharge,
    /// pulsing alone does not keep it off.
    pub fright_after_pulse: f32,
    /// The points of hull that a bite or lightning takes.
    pub blow: u32,
    /// Every find pays this many times its ore.
    pub pay_times: u32,
}

const QUIET: Peril = Peril {
    hunters_notice_within: 12.0,
    hunters_speed_times: 1.7,
    fright_after_pulse: 4.0,
    blow: 1,
    pay_times: 1,
};
const RISKY: Peril = Peril {
    hunters_notice_within: 14.0,
    hunters_speed_times: 1.9,
    fright_after_pulse: 1.6,
    blow: 1,
    pay_times: 1,
};
const DANGEROUS: Peril = Peril {
    hunters_notice_within: 16.0,
    hunters_speed_times: 2.1,
    fright_after_pulse: 1.2,
    blow: 2,
    pay_times: 2,
};

pub(crate) fn of(planet: &Planet) -> Peril {
    match planet.nature.as_ref().map(|nature| nature.danger) {
        None | Some(..=1) => QUIET,
        Some(2) => RISKY,
        Some(_) => DANGEROUS,
    }
}
