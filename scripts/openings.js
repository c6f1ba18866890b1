// Which of the module's code each kind of link needs for its first picture. Code is named by its Rust
// path, without `seedscope::` or `seedscope_`. A mistake here makes a link slower, and never wrong.

/** @param {string[]} paths */
const anyOf = (...paths) => new RegExp(`^(${paths.join("|")})`);
/** A pattern for a link that has all of these fields, and none of `without`. @param {string[]} fields @param {string} without */
const linkWith = (fields, without) => `^${fields.map((field) => `(?=.*[#?&]${field})`).join("")}(?!.*[#?&](${without}))`;
/** Lessons, compressed text, and the two dungeons with editors of their own. */
const UNUSUAL = "lesson|\\w+\\.z=|g=dungeon\\.(pipeline|custom)";
const OTHER_SCREENS = `mode=|${UNUSUAL}`;

const SPACE = ["core::generators::space::", "view::scene::(planet|system)::", "art::globe::"];
const DUNGEONS = ["core::(generators::dungeon::(?!pipeline|custom)|level::(?!findings))", "view::scene::dungeon::"];
const MAPS = ["core::(generators::labs::(cave|maze|zones|worms|elements)|blocks::maze)::", "view::scene::(dungeon|planet|labs::(zones|sandbox))::"];
const FIGURES = ["core::(generators::labs::(wfc|terrain|quests|tree|names)|building)::", "view::scene::labs::", "web::grid_editor::[A-Z]"];
const FLUKY = ["(play|app|view::games)::fluky::", "play::expedition::vault::"];
const ASTROARCHAEOLOGY = ["(app|view::games)::astroarchaeology::", "play::(hunt|expedition|landing)::"];

/** The first whose `link` matches is taken. Any other link waits for the whole module. */
export const OPENINGS = {
  dungeons: { link: linkWith(["g=dungeon"], OTHER_SCREENS), code: anyOf(...DUNGEONS) },
  maps: { link: linkWith(["g=(cave|maze|zones|worms|elements)"], OTHER_SCREENS), code: anyOf(...MAPS) },
  figures: { link: linkWith(["g=(wfc|terrain|quests|tree|names)"], OTHER_SCREENS), code: anyOf(...FIGURES) },
  // The front page too, with its galaxy.
  space: { link: linkWith([], OTHER_SCREENS), code: anyOf(...SPACE) },
  fluky: { link: linkWith(["mode=play", "(g=dungeon|descent=campaign)"], UNUSUAL), code: anyOf(...DUNGEONS, ...FLUKY) },
  astroarchaeology: { link: linkWith(["mode=play", "g=(galaxy|system|planet)"], UNUSUAL), code: anyOf(...SPACE, ...ASTROARCHAEOLOGY) },
};

/** What no first picture needs: studies, exports, files, workers and the reading of saves. */
const LATER = [
  "app::(studies|labs)::.*Screen>", "(export|intake|png_sample|art::png|view::raster|png|gif|flate2|fdeflate)::", "jobs::work",
  "core::formats::(wire|export)::", "web::(present::(open|act)|study_export)::", "(work|generate|state) multivalue shim",
  "serde_(json|core)::de::", "play::stored::", "core::formats::link::fields::(unpack|deflate)", "miniz_oxide::",
  "core::(generators::dungeon|level|authoring::level_grid|blocks::(maze|wfc))::", "web::stage_cards::[A-Z]",
];
/** What the page calls for every link, although it lies among the above. */
const ALWAYS = /Default>|::saves::|fluky::(run|campaign)::|labs::tree::(Settings|settings_in_text|notation)|::(plays|planet_above)\b/;
const OPTIONAL = anyOf(...SPACE, ...DUNGEONS, ...MAPS, ...FIGURES, ...FLUKY, ...ASTROARCHAEOLOGY, ...LATER);

/** @param {string} path */
export const isOptional = (path) => OPTIONAL.test(path) && !ALWAYS.test(path);
