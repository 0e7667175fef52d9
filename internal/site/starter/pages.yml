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
      - uses: actions/checkout@v4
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
      - uses: actions/setup-go@v5
        with:
          go-version-file: .lexis-source/go.mod
          cache-dependency-path: .lexis-source/go.sum
      - name: Install Lexis
        run: go -C .lexis-source install ./cmd/lexis
      - id: pages
        uses: actions/configure-pages@v5
      - name: Build the site
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        # If the repository holds your observed files, add: --data FOLDER
        run: lexis build . --base-url "$BASE_URL"
      - uses: actions/upload-pages-artifact@v3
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
        uses: actions/deploy-pages@v4
