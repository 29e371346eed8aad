name: Release

# Started by hand, once the versions are committed. See docs/project/releasing.md.
on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: test
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: pnpm install --frozen-lockfile
      - name: Publish, then push the tags
        env:
          REGISTRY: ${{ vars.RELEASE_REGISTRY }}
          TOKEN: ${{ secrets.RELEASE_TOKEN }}
        run: |
          address="${REGISTRY#*:}"
          echo "${address%/}/:_authToken=\${TOKEN}" >> ~/.npmrc
          git config user.name 'github-actions[bot]'
          git config user.email 'github-actions[bot]@users.noreply.github.com'
          pnpm release --skip-tests --registry "$REGISTRY"
          git push --tags
