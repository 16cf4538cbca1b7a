"""The maintainer's tools: start a filing, review a change, show a rate, and write the editors' schemas."""
