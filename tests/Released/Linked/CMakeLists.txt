# Stands for the native projects that the released bridges link. Only their headers decide the API, so it is never built.
cmake_minimum_required(VERSION 3.20)
project(Linked LANGUAGES CXX)
add_library(Linked INTERFACE)
