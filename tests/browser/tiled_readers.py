"""Prints what pytmx and pytiled_parser find in each map that is named, as a line of JSON."""

import json
import sys
from pathlib import Path

import pytiled_parser
import pytmx


def with_pytmx(path):
    found = pytmx.TiledMap(str(path))
    kinds = [[found.get_tile_properties_by_gid(gid)["type"] for gid in row] for row in found.get_layer_by_name("tiles").data]
    return {"kinds": kinds, "objects": [[one.type, one.x / 16, one.y / 16] for one in found.get_layer_by_name("entities")]}


def with_pytiled_parser(path):
    found = pytiled_parser.parse_map(path)
    tiles, entities = found.layers[:2]
    kinds = [[found.tilesets[1].tiles[gid - 1].class_ for gid in row] for row in tiles.data]
    top = lambda one: one.coordinates.y - (one.size.height if hasattr(one, "gid") else 0)
    return {"kinds": kinds, "objects": [[one.class_, one.coordinates.x / 16, top(one) / 16] for one in entities.tiled_objects]}


for name in sys.argv[1:]:
    readers = [with_pytiled_parser] + [with_pytmx] * name.endswith(".tmx")
    print(json.dumps([read(Path(name)) for read in readers]))
