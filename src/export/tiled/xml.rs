//! A Tiled map as TMX.

use seedscope_core::export::escape_xml;

use super::{Holds, Layer, Map, Object, Property, Sheet};

impl Map {
    pub fn tmx(&self) -> String {
        let Self {
            version,
            tiledversion,
            orientation,
            renderorder,
            width,
            height,
            tilewidth,
            tileheight,
            nextlayerid,
            nextobjectid,
            ..
        } = self;
        format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<map version="{version}" tiledversion="{tiledversion}" orientation="{orientation}" renderorder="{renderorder}" width="{width}" height="{height}" tilewidth="{tilewidth}" tileheight="{tileheight}" infinite="0" nextlayerid="{nextlayerid}" nextobjectid="{nextobjectid}">
{}
{}{}</map>
"#,
            properties(&self.properties),
            self.tilesets.iter().map(sheet).collect::<String>(),
            self.layers.iter().map(layer).collect::<String>(),
        )
    }
}

fn properties(all: &[Property]) -> String {
    let one = |Property { name, r#type, value }: &Property| match value.as_str() {
        Some(text) => format!(r#"<property name="{name}" value="{}"/>"#, escape_xml(text)),
        None => format!(r#"<property name="{name}" type="{type}" value="{value}"/>"#),
    };
    if all.is_empty() {
        String::new()
    } else {
        format!("<properties>{}</properties>", all.iter().map(one).collect::<String>())
    }
}

fn sheet(sheet: &Sheet) -> String {
    let Sheet { firstgid, name, imagewidth, imageheight, tilewidth, tileheight, tilecount, columns, .. } =
        sheet;
    let mut text = format!(
        r#"<tileset firstgid="{firstgid}" name="{name}" tilewidth="{tilewidth}" tileheight="{tileheight}" tilecount="{tilecount}" columns="{columns}">
<image source="{}" width="{imagewidth}" height="{imageheight}"/>
"#,
        escape_xml(&sheet.image)
    );
    for tile in &sheet.tiles {
        let shape = tile.objectgroup.as_ref().map(layer).unwrap_or_default().replace('\n', "");
        text += &format!(
            "<tile id=\"{}\" type=\"{}\">{}{shape}</tile>\n",
            tile.id,
            tile.r#type,
            properties(&tile.properties)
        );
    }
    text + "</tileset>\n"
}

fn layer(layer: &Layer) -> String {
    let shared = format!(r#"id="{}" name="{}" visible="{}""#, layer.id, layer.name, u8::from(layer.visible));
    match &layer.holds {
        Holds::TileLayer { width, height, data } => {
            let row = |row: &[u32]| row.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
            let rows = data.chunks(*width as usize).map(row).collect::<Vec<_>>().join(",\n");
            format!(
                "<layer {shared} width=\"{width}\" height=\"{height}\">\n<data encoding=\"csv\">\n{rows}\n</data>\n</layer>\n"
            )
        }
        Holds::ObjectGroup { draworder, objects } => {
            format!(
                "<objectgroup {shared} draworder=\"{draworder}\">\n{}</objectgroup>\n",
                objects.iter().map(object).collect::<String>()
            )
        }
    }
}

fn object(object: &Object) -> String {
    let Object { id, name, r#type, x, y, width, height, .. } = object;
    let sprite = object.gid.map(|gid| format!(r#" gid="{gid}""#)).unwrap_or_default();
    let place = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#);
    format!(
        "<object id=\"{id}\" name=\"{name}\" type=\"{type}\"{sprite} {place}>{}</object>\n",
        properties(&object.properties)
    )
}
