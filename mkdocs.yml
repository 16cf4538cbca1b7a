# `tariff-archive build` stages the generated pages and runs MkDocs with this file.
# It adds site_url and extra.repository_url.
site_name: Alberta Tariff Archive
site_description: An unofficial archive of Alberta's electricity and gas distribution tariffs.

theme:
  name: material
  custom_dir: site_src/overrides
  font: false

# A full navigation tree takes quadratic time. Index pages and breadcrumbs lead to the rest.
nav:
  - Home: index.md
not_in_nav: "*"

# The build checks links in the finished site, where the data files and the search index exist too.
validation:
  links:
    not_found: ignore
    unrecognized_links: ignore
    anchors: ignore

plugins:
  - search:
      enabled: false

markdown_extensions:
  - attr_list
  - def_list
  - md_in_html
  - tables
