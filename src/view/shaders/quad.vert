#version 100
attribute vec2 corner_position;
attribute vec2 corner_place;
attribute vec4 corner_colour;
attribute vec4 corner_sampling;

uniform vec2 PaneSize;

varying highp vec2 place;
varying highp vec4 sampling;
varying lowp vec4 tint;

void main() {
    gl_Position = vec4((corner_position / PaneSize - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
    place = corner_place;
    sampling = corner_sampling;
    tint = corner_colour / 255.0;
}
