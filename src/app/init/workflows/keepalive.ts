/** Apart from the crawl, which may run more rarely than 60 days and needs no right to change workflows. */
export const KEEPALIVE_WORKFLOW = `# GitHub switches a schedule off after 60 days without activity.
# Enabling a workflow starts that count again, and needs no commit.
name: Keepalive

on:
  schedule:
    - cron: "43 5 * * 3"
  workflow_dispatch:

permissions:
  actions: write

jobs:
  keepalive:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - run: |
          for file in keepalive.yml crawl.yml; do
            workflow="repos/$GITHUB_REPOSITORY/actions/workflows/$file"
            state=$(gh api "$workflow" --jq .state)
            if [ "$state" != disabled_manually ]; then gh api --method PUT "$workflow/enable"; fi
          done
        env:
          GH_TOKEN: \${{ github.token }}
`;
