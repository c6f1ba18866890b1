//! Maps for the Tiled editor, in XML (TMX) and in JSON (TMJ): a layer of tiles and a layer of objects.

use seedscope_core::content::Entity;
use seedscope_core::export::escape_xml;
use serde_json::Value;

use super::tileset::{COLUMNS, Property, Tileset};
use crate::art::TILE;

pub struct Level<'a> {
    pub entities: &'a [Entity],
    pub tileset: &'a Tileset,
    /// The file name of the tileset's picture.
    pub image: &'a str,
    pub link: &'a str,
}

fn type_of(value: &Value) -> &'static str {
    match value {
        Value::Bool(_) => "bool",
        // Tiled's integers have 32 bits and a sign.
        Value::Number(number) if number.as_i64().is_some_and(|whole| i32::try_from(whole).is_ok()) => "int",
        Value::Number(_) => "float",
        _ => "string",
    }
}

/// An entity's kind, and its other fields as the document has them.
fn describe(entity: &Entity) -> (String, Vec<Property>) {
    let Ok(Value::Object(mut fields)) = serde_json::to_value(entity.thing) else { return Default::default() };
    let kind = fields.remove("kind").unwrap_or_default();
    let mut properties = Vec::from_iter(entity.needs.map(|needs| ("needs".to_owned(), needs.key().into())));
    for (name, value) in fields {
        match value {
            // Tiled has no type for a point.
            Value::Object(parts) => {
                properties.extend(parts.into_iter().map(|(part, value)| (format!("{name}_{part}"), value)))
            }
            value => properties.push((name, value)),
        }
    }
    (kind.as_str().unwrap_or_default().to_owned(), properties)
}

fn xml_properties(properties: &[Property]) -> String {
    let property = |(name, value): &Property| match value {
        Value::String(text) => format!("<property name=\"{name}\" value=\"{}\"/>", escape_xml(text)),
        _ => format!("<property name=\"{name}\" type=\"{}\" value=\"{value}\"/>", type_of(value)),
    };
    format!("<properties>{}</properties>", properties.iter().map(property).collect::<String>())
}

fn json_properties(properties: &[Property]) -> String {
    let property = |(name, value): &Property| {
        format!(r#"{{"name":"{name}","type":"{}","value":{value}}}"#, type_of(value))
    };
    format!(r#""properties":[{}]"#, properties.iter().map(property).collect::<Vec<_>>().join(","))
}

impl Level<'_> {
    /// Tiled counts tiles from 1; 0 is an empty cell.
    fn numbers(&self) -> String {
        let mut text = String::new();
        for row in self.tileset.cells.rows() {
            text.extend(row.iter().map(|index| format!("{},", index + 1)));
            text.push('\n');
        }
        text.trim_end_matches([',', '\n']).to_owned()
    }

    /// Each tile's number, kind and properties.
    fn tiles(&self) -> impl Iterator<Item = (usize, &str, &[Property])> {
        let kinds = self.tileset.kinds.iter().enumerate();
        kinds.map(|(id, (name, property))| (id, *name, std::slice::from_ref(property)))
    }

    /// Each object's number, top left pixel, kind and properties.
    fn objects(&self) -> impl Iterator<Item = (usize, [i32; 2], (String, Vec<Property>))> {
        (1..)
            .zip(self.entities)
            .map(|(id, entity)| (id, [entity.at.x * TILE, entity.at.y * TILE], describe(entity)))
    }

    /// The map's width and height, the picture's, the tiles that it has room for, and the next object's number.
    fn sizes(&self) -> [i32; 6] {
        let (tiles, picture) = (&self.tileset.cells, self.tileset.image.size());
        [
            tiles.width(),
            tiles.height(),
            picture.x,
            picture.y,
            COLUMNS * picture.y / TILE,
            self.entities.len() as i32 + 1,
        ]
    }

    pub fn tmx(&self) -> String {
        let [width, height, image_width, image_height, count, next] = self.sizes();
        let (image, numbers) = (escape_xml(self.image), self.numbers());
        let link = xml_properties(&[("link".to_owned(), self.link.into())]);
        let tiles: String = (self.tiles())
            .map(|(id, kind, properties)| {
                format!("  <tile id=\"{id}\" type=\"{kind}\">{}</tile>\n", xml_properties(properties))
            })
            .collect();
        let object = |(id, [x, y], (kind, properties)): (usize, [i32; 2], (String, Vec<Property>))| {
            let place = format!(r#"x="{x}" y="{y}" width="{TILE}" height="{TILE}""#);
            format!(
                "  <object id=\"{id}\" name=\"{kind}\" type=\"{kind}\" {place}>{}</object>\n",
                xml_properties(&properties)
            )
        };
        let objects: String = self.objects().map(object).collect();
        format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="{width}" height="{height}" tilewidth="{TILE}" tileheight="{TILE}" infinite="0" nextlayerid="3" nextobjectid="{next}">
 {link}
 <tileset firstgid="1" name="seedscope" tilewidth="{TILE}" tileheight="{TILE}" tilecount="{count}" columns="{COLUMNS}">
  <image source="{image}" width="{image_width}" height="{image_height}"/>
{tiles} </tileset>
 <layer id="1" name="tiles" width="{width}" height="{height}">
  <data encoding="csv">
{numbers}
</data>
 </layer>
 <objectgroup id="2" name="entities">
{objects} </objectgroup>
</map>
"#
        )
    }

    pub fn tmj(&self) -> String {
        let [width, height, image_width, image_height, count, next] = self.sizes();
        let (image, numbers) = (Value::from(self.image), self.numbers());
        let link = json_properties(&[("link".to_owned(), self.link.into())]);
        let tile = |(id, kind, properties): (usize, &str, &[Property])| {
            format!(r#"{{"id":{id},"type":"{kind}",{}}}"#, json_properties(properties))
        };
        let object = |(id, [x, y], (kind, properties)): (usize, [i32; 2], (String, Vec<Property>))| {
            let place =
                format!(r#""x":{x},"y":{y},"width":{TILE},"height":{TILE},"rotation":0,"visible":true"#);
            format!(
                r#"{{"id":{id},"name":"{kind}","type":"{kind}",{place},{}}}"#,
                json_properties(&properties)
            )
        };
        let tiles = self.tiles().map(tile).collect::<Vec<_>>().join(",\n");
        let objects = self.objects().map(object).collect::<Vec<_>>().join(",\n");
        let shown = r#""x":0,"y":0,"opacity":1,"visible":true"#;
        format!(
            r#"{{"type":"map","version":"1.10","orientation":"orthogonal","renderorder":"right-down","width":{width},"height":{height},"tilewidth":{TILE},"tileheight":{TILE},"infinite":false,"nextlayerid":3,"nextobjectid":{next},
{link},
"tilesets":[{{"firstgid":1,"name":"seedscope","image":{image},"imagewidth":{image_width},"imageheight":{image_height},"tilewidth":{TILE},"tileheight":{TILE},"tilecount":{count},"columns":{COLUMNS},"margin":0,"spacing":0,"tiles":[
{tiles}]}}],
"layers":[{{"id":1,"name":"tiles","type":"tilelayer",{shown},"width":{width},"height":{height},"data":[
{numbers}]}},
{{"id":2,"name":"entities","type":"objectgroup","draworder":"topdown",{shown},"objects":[
{objects}]}}]}}
"#
        )
    }
}
