# For the lecturer's private repository, as .github/workflows/grade.yml. Students must not be able to read it.
name: Grade
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - id: install
        run: dotnet tool install Tutor --global --source tools
      - id: grade
        run: |
          options=(--out grades)
          if [ -f review.csv ]; then options+=(--review review.csv); fi
          if [ -d corrections ]; then options+=(--bank corrections); fi
          mkdir -p grades
          tutor grade exam submissions "${options[@]}" --format junit > grades/junit.xml
      # One bad submission fails the run, but everyone else has been graded.
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: grades
          path: grades
