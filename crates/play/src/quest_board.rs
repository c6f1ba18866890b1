//! Walking through the quests of a map, a click at a time.
