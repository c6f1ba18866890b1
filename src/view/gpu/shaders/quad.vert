#version 100
// The names of the attributes and the uniform are macroquad's.
attribute vec3 position;
attribute vec2 texcoord;
attribute vec4 color0;
attribute vec4 normal;

uniform mat4 Projection;

varying highp vec2 place;
// The image's width and height, how sharply to sample it, and for a tile map the side of a tile.
varying highp vec4 sampling;
varying lowp vec4 tint;

void main() {
    gl_Position = Projection * vec4(position, 1.0);
    place = texcoord;
    sampling = normal;
    tint = color0 / 255.0;
}
