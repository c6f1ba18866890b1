//! A ZIP archive that only stores its files. A crate for this would be larger than most generators.

/// `files` are names and contents.
pub fn store(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    let mut archive = Vec::new();
    let mut directory = Vec::new();
    for (name, content) in files {
        let length = (content.len() as u32).to_le_bytes();
        // Version 2.0, UTF-8 names, no compression, and midnight on 1 January 1980.
        let details = [
            &[20, 0, 0, 8, 0, 0, 0, 0, 0x21, 0][..],
            &crc32fast::hash(content).to_le_bytes(),
            &length,
            &length,
            &(name.len() as u32).to_le_bytes(),
        ]
        .concat();
        let offset = (archive.len() as u32).to_le_bytes();
        directory.extend([&b"PK\x01\x02\x14\0"[..], &details, &[0; 10], &offset, name.as_bytes()].concat());
        archive.extend([&b"PK\x03\x04"[..], &details, name.as_bytes(), content].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let [size, start] = [&directory, &archive].map(|part| (part.len() as u32).to_le_bytes());
    [&archive[..], &directory, b"PK\x05\x06\0\0\0\0", &count, &count, &size, &start, &[0, 0]].concat()
}

#[cfg(test)]
mod tests {
    use seedscope_core::export::link_in;

    #[test]
    fn the_link_of_a_zipped_map_is_found_and_a_cut_archive_has_none() {
        let map = br##"<map><property name="link" value="#v=1&amp;g=cave"/></map>"##;
        let archive =
            super::store(&[("a.tmx".to_owned(), map.to_vec()), ("a.png".to_owned(), vec![0xff; 9])]);
        assert_eq!(link_in(&archive).as_deref(), Some("#v=1&g=cave"));
        assert!((0..30 + map.len()).all(|length| link_in(&archive[..length]).is_none()));
    }
}
