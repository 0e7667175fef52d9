# Builds this Lexis site at every push to main, and publishes it on GitHub Pages.
#
# Set these once, in the repository's Settings:
#   1. Pages: choose "GitHub Actions" as the source.
#   2. Secrets and variables > Actions > Variables: add LEXIS_REPOSITORY, the git address that you got Lexis from,
#      and LEXIS_VERSION, the tag or commit that you use. Without the second, the newest Lexis is built.
name: Publish

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - name: Fetch Lexis
        env:
          REPOSITORY: ${{ vars.LEXIS_REPOSITORY }}
          VERSION: ${{ vars.LEXIS_VERSION }}
        run: |
          if [ -z "$REPOSITORY" ]; then
            echo "::error::Set the variable LEXIS_REPOSITORY, as the top of .github/workflows/pages.yml describes."
            exit 1
          fi
          git clone --quiet -- "$REPOSITORY" .lexis-source
          git -C .lexis-source checkout --quiet "${VERSION:-HEAD}"
      - uses: actions/setup-go@v7
        with:
          go-version-file: .lexis-source/go.mod
          cache-dependency-path: .lexis-source/go.sum
      - name: Install Lexis
        run: go -C .lexis-source install ./cmd/lexis
      - name: Download the observed files
        # Files that have no url, and that you may pass on, go into the repository's folder named data.
        # This fails if a source has changed: run `lexis fetch --data data --update`, and commit content/downloads.yaml.
        run: mkdir -p data && lexis fetch . --data data
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: lexis build . --base-url "$BASE_URL" --data data
      - uses: actions/upload-pages-artifact@v5
        with:
          path: public

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
