#version 100
precision highp float;

// The atlas of painted tiles, and for each cell of the map its column and row in that atlas.
uniform sampler2D Texture;
uniform sampler2D Positions;
uniform vec2 MapSize;

// In tiles.
varying highp vec2 place;
varying highp vec4 sampling;
varying lowp vec4 tint;

void main() {
    vec2 cell = floor(place);
    vec2 slot = floor(texture2D(Positions, (cell + 0.5) / MapSize).rg * 255.0 + 0.5);
    float side = sampling.w;
    vec2 within = (place - cell) * side;
    vec2 seam = floor(within + 0.5);
    within = clamp(seam + clamp((within - seam) * sampling.z, -0.5, 0.5), 0.5, side - 0.5);
    gl_FragColor = tint * texture2D(Texture, (slot * side + within) / sampling.xy);
}
