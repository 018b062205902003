@echo off
rem Runs ncideal from a release archive, or from a checkout that has been built.
rem NCIDEAL_OPTS holds further options for the JVM, such as -Xmx16g.
setlocal
set "JAVA=java.exe"
if exist "%JAVA_HOME%\bin\java.exe" (set "JAVA=%JAVA_HOME%\bin\java.exe") else where /q $PATH:java.exe || (
  echo ncideal: no Java in JAVA_HOME or on PATH. Install Java 17 or later. 1>&2
  exit /b 2
)
set "JAR=%~dp0..\lib\ncideal.jar"
if not exist "%JAR%" set "JAR=%~dp0..\server\target\ncideal.jar"
if not exist "%JAR%" (
  echo ncideal: build it first, with mvn -Pquick package 1>&2
  exit /b 2
)
set "OPTIONS=%~dp0..\jvm"
set "PROFILE=batch"
if "%~1"=="lsp" set "PROFILE=server"
set "JIT="
for %%c in (lsp basis info reduce) do if "%~1"=="%%c" set JIT="@%OPTIONS%\kernels.options"
"%JAVA%" "@%OPTIONS%\common.options" "@%OPTIONS%\%PROFILE%.options" %JIT% %NCIDEAL_OPTS% -cp "%JAR%" org.ncideal.cli.Main %*
exit /b %ERRORLEVEL%
