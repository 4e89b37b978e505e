# For a student's repository, as .github/workflows/classroom.yml. It holds no key: answers.json carries its own questions.
# The reporter needs the workflow and the job to have exactly these names.
name: Autograding Tests
on: [push, workflow_dispatch]
permissions:
  actions: read
  checks: write
  contents: read
jobs:
  run-autograding-tests:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - id: install
        run: dotnet tool install Tutor --global --source tools
      - id: tutor
        run: tutor check answers.json --format github >> "$GITHUB_OUTPUT"
      - if: always()
        uses: classroom-resources/autograding-grading-reporter@v1
        env:
          TUTOR_RESULTS: ${{ steps.tutor.outputs.result }}
        with:
          runners: tutor
