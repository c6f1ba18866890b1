#version 100
precision highp float;

uniform sampler2D Texture;

// In the image's pixels.
varying highp vec2 place;
varying highp vec4 sampling;
varying lowp vec4 tint;

void main() {
    // Blending only within a screen pixel of each seam keeps enlarged pixels square but even.
    vec2 seam = floor(place + 0.5);
    vec2 sharpened = seam + clamp((place - seam) * sampling.z, -0.5, 0.5);
    gl_FragColor = tint * texture2D(Texture, sharpened / sampling.xy);
}
