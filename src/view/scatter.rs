//! A scatter chart with labelled axes. Each cloud has its own colour and its own mark, and its name
//! stands on a ring that holds about two thirds of it in each direction.

use glam::{DVec2, Vec2};

use super::{Align, Area, Quad, Surface, hud};
use crate::art::Colour;
use crate::art::sprites::Shape;
use crate::art::text::Size;

const COLOURS: [u32; 9] =
    [0xffc857, 0x56b4ff, 0xff7ab8, 0x4fe0a8, 0xb79bff, 0xff8a4d, 0xe9ecf8, 0xc3e84f, 0x5fe3f0];

/// A lower chart has no room for a legend, and the names on its rings must do.
const LEAST_HEIGHT_WITH_LEGEND: f32 = 300.0;

const GHOST: Colour = Colour::hex(0x4d5578);

/// The points of one series, each with its seed.
pub struct Cloud {
    pub title: String,
    pub points: Vec<(u32, DVec2)>,
}

pub struct Scatter {
    labels: [String; 2],
    axes: [Axis; 2],
    clouds: Vec<Cloud>,
    /// Earlier clouds, which lie in grey under the others.
    ghosts: Vec<Cloud>,
}

/// A span that begins and ends on a round number.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Axis {
    low: f64,
    stride: f64,
    ticks: i32,
}

impl Axis {
    fn holding(values: impl Iterator<Item = f64>) -> Self {
        let ends = values.fold(None, |ends: Option<(f64, f64)>, value| {
            Some(ends.map_or((value, value), |(low, high)| (low.min(value), high.max(value))))
        });
        let (low, high) = ends.unwrap_or((0.0, 1.0));
        let (low, high) = if low < high { (low, high) } else { (low - 1.0, high + 1.0) };
        let power = 10_f64.powf(((high - low) / 7.0).log10().floor());
        let strides = [1.0, 2.0, 5.0].map(|digit| digit * power);
        let stride = strides.into_iter().find(|stride| stride * 7.0 >= high - low).unwrap_or(10.0 * power);
        let first = (low / stride).floor();
        Self { low: first * stride, stride, ticks: ((high / stride).ceil() - first) as i32 }
    }

    fn share(self, value: f64) -> f32 {
        ((value - self.low) / (self.stride * f64::from(self.ticks))) as f32
    }

    fn label(self, tick: i32) -> String {
        (((self.low + self.stride * f64::from(tick)) * 1e6).round() / 1e6 + 0.0).to_string()
    }
}

impl Scatter {
    /// `labels` names what runs across and what runs up.
    pub fn new(labels: [String; 2], clouds: Vec<Cloud>, ghosts: Vec<Cloud>) -> Self {
        let points = || clouds.iter().chain(&ghosts).flat_map(|cloud| &cloud.points);
        let axes = [0, 1].map(|axis| Axis::holding(points().map(|(_, point)| point[axis])));
        Self { labels, axes, clouds, ghosts }
    }

    /// Takes the axes of `earlier`, and widens one only if a point would lie off it.
    pub fn keep_axes_of(&mut self, earlier: &Self) {
        for (index, old) in earlier.axes.into_iter().enumerate() {
            let values = self
                .clouds
                .iter()
                .chain(&self.ghosts)
                .flat_map(|cloud| &cloud.points)
                .map(|(_, point)| point[index]);
            let ends = [old.low, old.low + old.stride * f64::from(old.ticks)];
            let fits = values.clone().all(|value| (-1e-6..=1.0 + 1e-6).contains(&old.share(value)));
            self.axes[index] = if fits { old } else { Axis::holding(values.chain(ends)) };
        }
    }

    pub fn point(&self, cloud: usize, point: usize) -> (u32, DVec2) {
        self.clouds[cloud].points[point]
    }

    /// Where each entry of the legend goes, and under them the plot itself.
    fn layout(&self, viewport: Vec2) -> (Vec<Vec2>, Area) {
        let columns = (((viewport.x - 24.0) / 165.0) as usize).max(1);
        let entry = move |number: usize| {
            Vec2::new(24.0 + 165.0 * (number % columns) as f32, 20.0 + 20.0 * (number / columns) as f32)
        };
        let entries = self.clouds.len().max(1) + usize::from(!self.ghosts.is_empty());
        let legend =
            Vec::from_iter((0..entries).filter(|_| viewport.y >= LEAST_HEIGHT_WITH_LEGEND).map(entry));
        let min = Vec2::new(62.0, legend.last().map_or(36.0, |last| last.y + 48.0));
        (legend, Area { min, max: (viewport - Vec2::new(26.0, 58.0)).max(min + 1.0) })
    }

    fn place(&self, plot: Area, point: DVec2) -> Vec2 {
        plot.min + plot.size() * Vec2::new(self.axes[0].share(point.x), 1.0 - self.axes[1].share(point.y))
    }

    pub fn to_screen(&self, viewport: Vec2, point: DVec2) -> Vec2 {
        self.place(self.layout(viewport).1, point)
    }

    /// Each point's cloud, place in it and pixel. The clouds take turns, so that none buries the rest.
    pub fn pixels(&self, viewport: Vec2) -> impl Iterator<Item = (usize, usize, Vec2)> {
        let plot = self.layout(viewport).1;
        let longest = self.clouds.iter().map(|cloud| cloud.points.len()).max().unwrap_or(0);
        (0..longest).flat_map(move |point| {
            let clouds = self.clouds.iter().enumerate();
            clouds.filter_map(move |(number, cloud)| {
                Some((number, point, self.place(plot, cloud.points.get(point)?.1)))
            })
        })
    }

    /// The cloud and the place in it of the nearest point within `reach` of `pixel`.
    pub fn point_at(&self, viewport: Vec2, pixel: Vec2, reach: f32) -> Option<(usize, usize)> {
        let near = self.pixels(viewport).map(|(cloud, point, at)| (at.distance(pixel), (cloud, point)));
        near.filter(|(distance, _)| *distance < reach)
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, found)| found)
    }

    pub fn draw(&self, surface: &mut dyn Surface, viewport: Vec2) {
        let (legend, plot) = self.layout(viewport);
        self.draw_axes(surface, plot);
        let count: usize = self.clouds.iter().map(|cloud| cloud.points.len()).sum();
        let crowding = (plot.size().x * plot.size().y / (250.0 * count.max(1) as f32)).powf(0.25).min(1.0);
        for (_, point) in self.ghosts.iter().flat_map(|ghost| &ghost.points) {
            surface.shape(Shape::Disc, self.place(plot, *point), (3.0 * crowding).max(1.4), GHOST);
        }
        if let Some(&at) = legend.get(self.clouds.len()).filter(|_| !self.ghosts.is_empty()) {
            surface.shape(Shape::Disc, at, 5.0, GHOST);
            surface.text("Before the change", at + Vec2::X * 13.0, Size::Small, Align::Left, Colour::MUTED);
        }
        for (cloud, _, at) in self.pixels(viewport) {
            mark(surface, cloud, at, (3.0 * crowding).max(1.4), 0.8 * crowding);
        }
        // The first cloud is what the chart is about, so its name goes on top.
        for (number, cloud) in self.clouds.iter().enumerate().rev() {
            if let Some(&at) = legend.get(number) {
                mark(surface, number, at, 5.0, 1.0);
                surface.text(&cloud.title, at + Vec2::X * 13.0, Size::Small, Align::Left, Colour::PALE);
            }
            if let Some((mean, deviation)) = cloud.spread().filter(|_| self.clouds.len() > 1) {
                let centre = self.place(plot, mean);
                let radii = (self.place(plot, mean + deviation) - centre).abs();
                surface.ellipse(centre, radii, 3.5, Colour::NIGHT.faded(0.7));
                surface.ellipse(centre, radii, 1.5, colour(number));
                hud::tag(surface, &cloud.title, centre - Vec2::Y * (radii.y + 10.0), colour(number));
            }
        }
    }

    fn draw_axes(&self, surface: &mut dyn Surface, plot: Area) {
        let [across, up] = self.axes;
        let grid = Colour::hex(0x222840);
        for tick in 0..=across.ticks {
            let x = (plot.min.x + plot.size().x * tick as f32 / across.ticks as f32).round();
            surface.fill(Area::new(Vec2::new(x, plot.min.y), Vec2::new(1.0, plot.size().y)), grid);
            surface.text(
                &across.label(tick),
                Vec2::new(x, plot.max.y + 15.0),
                Size::Small,
                Align::Centre,
                Colour::MUTED,
            );
        }
        for tick in 0..=up.ticks {
            let y = (plot.max.y - plot.size().y * tick as f32 / up.ticks as f32).round();
            surface.fill(Area::new(Vec2::new(plot.min.x, y), Vec2::new(plot.size().x, 1.0)), grid);
            surface.text(
                &up.label(tick),
                Vec2::new(plot.min.x - 9.0, y),
                Size::Small,
                Align::Right,
                Colour::MUTED,
            );
        }
        let below = Vec2::new(plot.centre().x, plot.max.y + 38.0);
        surface.text(&format!("{} →", self.labels[0]), below, Size::Body, Align::Centre, Colour::PALE);
        let above = Vec2::new(18.0, plot.min.y - 22.0);
        surface.text(&format!("↑ {}", self.labels[1]), above, Size::Body, Align::Left, Colour::PALE);
    }
}

impl Cloud {
    /// The mean and the standard deviation.
    fn spread(&self) -> Option<(DVec2, DVec2)> {
        let count = (self.points.len() > 1).then_some(self.points.len() as f64)?;
        let mean = self.points.iter().map(|(_, point)| *point).sum::<DVec2>() / count;
        let variance =
            self.points.iter().map(|(_, point)| (*point - mean) * (*point - mean)).sum::<DVec2>() / count;
        Some((mean, variance.powf(0.5)))
    }
}

fn colour(cloud: usize) -> Colour {
    Colour::hex(COLOURS[cloud % COLOURS.len()])
}

/// A disc, a square, a diamond, or a dash at one of four angles.
fn mark(surface: &mut dyn Surface, cloud: usize, at: Vec2, radius: f32, opacity: f32) {
    let (shape, size, turn) = match cloud % 7 {
        0 => (Shape::Disc, Vec2::splat(2.0), 0),
        square @ (1 | 2) => (Shape::Block, Vec2::splat(1.6), square - 1),
        dash => (Shape::Block, Vec2::new(2.8, 0.9), dash - 3),
    };
    let direction = [Vec2::X, Vec2::new(0.707, -0.707), Vec2::Y, Vec2::splat(0.707)][turn];
    surface.quad(
        Quad::new(shape.cutout(), at, size * radius).pointing(direction).tinted(colour(cloud).faded(opacity)),
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_axis_holds_its_values_between_round_numbers() {
        let labels = |values: &[f64]| {
            let axis = Axis::holding(values.iter().copied());
            (0..=axis.ticks).map(|tick| axis.label(tick)).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(labels(&[0.13, 0.58]), "0.1 0.2 0.3 0.4 0.5 0.6");
        assert_eq!(labels(&[-40.0, 950.0]), "-200 0 200 400 600 800 1000");
        assert_eq!(labels(&[3.0, 3.0]), "2 2.5 3 3.5 4");
        assert_eq!(labels(&[]), "0 0.2 0.4 0.6 0.8 1");
    }
}
