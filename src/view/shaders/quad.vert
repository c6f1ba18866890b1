#version 100
attribute vec3 position;
attribute vec2 texcoord;
attribute vec4 color0;
// The image's size, how sharply to sample it, and for a tile map the side of a tile.
attribute vec4 normal;

uniform mat4 Model;
uniform mat4 Projection;

varying highp vec2 place;
varying highp vec4 sampling;
varying lowp vec4 tint;

void main() {
    gl_Position = Projection * Model * vec4(position, 1.0);
    place = texcoord;
    sampling = normal;
    tint = color0 / 255.0;
}
