//! The three ways to put a quad on the screen: each is a pair of shaders and a rule for blending.

use glam::Vec2;
use macroquad::Error;
use macroquad::material::{Material, MaterialParams, load_material};
use macroquad::miniquad::{
    BlendFactor, BlendState, BlendValue, Equation, ShaderSource, UniformDesc, UniformType,
};
use macroquad::texture::Texture2D;

const VERTEX_SHADER: &str = include_str!("shaders/quad.vert");
const QUAD_SHADER: &str = include_str!("shaders/quad.frag");
const TILES_SHADER: &str = include_str!("shaders/tiles.frag");

/// What `tiles.frag` calls its inputs.
const POSITIONS: &str = "Positions";
const MAP_SIZE: &str = "MapSize";

pub struct Materials {
    /// Lays a picture over what is behind it.
    pub over: Material,
    /// Multiplies what is behind by twice the picture.
    pub multiply: Material,
    /// Lays a whole tile map over what is behind it.
    tiles: Material,
}

impl Materials {
    pub fn load() -> Result<Self, Error> {
        // Our colours are already multiplied by their alpha.
        let over = BlendState::new(
            Equation::Add,
            BlendFactor::One,
            BlendFactor::OneMinusValue(BlendValue::SourceAlpha),
        );
        // Picture × behind + behind × picture.
        let multiply = BlendState::new(
            Equation::Add,
            BlendFactor::Value(BlendValue::DestinationColor),
            BlendFactor::Value(BlendValue::SourceColor),
        );
        let tile_inputs = MaterialParams {
            uniforms: vec![UniformDesc::new(MAP_SIZE, UniformType::Float2)],
            textures: vec![POSITIONS.to_owned()],
            ..MaterialParams::default()
        };
        Ok(Self {
            over: for_quads(Some(over))?,
            multiply: for_quads(Some(multiply))?,
            tiles: load(TILES_SHADER, Some(over), tile_inputs)?,
        })
    }

    /// The material of a map `cells` large. `positions` says which tile of the atlas goes where.
    pub fn tiles_at(&self, positions: Texture2D, cells: Vec2) -> Material {
        self.tiles.set_texture(POSITIONS, positions);
        self.tiles.set_uniform(MAP_SIZE, cells);
        self.tiles.clone()
    }
}

pub fn for_quads(blend: Option<BlendState>) -> Result<Material, Error> {
    load(QUAD_SHADER, blend, MaterialParams::default())
}

fn load(fragment: &str, blend: Option<BlendState>, mut params: MaterialParams) -> Result<Material, Error> {
    params.pipeline_params.color_blend = blend;
    load_material(ShaderSource::Glsl { vertex: VERTEX_SHADER, fragment }, params)
}
